package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const root = "../.."

var (
	updating = os.Getenv("UPDATE") != ""
	// block matches a shell session, or a spec whose first line names its file.
	block = regexp.MustCompile("(?ms)^```(?:console\n(.*?)|cue\n(// (\\S+\\.cue)\n.*?))^```$")
	link  = regexp.MustCompile(`\]\(([^):#]+)(#[^)]*)?\)`)
)

func pages(t *testing.T) []string {
	names, err := filepath.Glob(root + "/docs/*.md")
	if err != nil || names == nil {
		t.Fatalf("no pages: %v", err)
	}
	return append(names, root+"/README.md", root+"/examples/design-repo/README.md")
}

func requireFresh(t *testing.T, file string, fresh []byte) {
	stored, err := os.ReadFile(file)
	switch {
	case err == nil && bytes.Equal(stored, fresh):
	case updating:
		if err := os.WriteFile(file, fresh, 0o666); err != nil {
			t.Error(err)
		}
	default:
		t.Errorf("%s is out of date; run make generate, and read the change", file)
	}
}

func TestDocsShowWhatTheCommandsPrint(t *testing.T) {
	for _, page := range pages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(page)
			s := session{t, t.TempDir()}
			if err != nil || os.CopyFS(filepath.Join(s.dir, "examples"), os.DirFS(root+"/examples")) != nil {
				t.Fatal("cannot set up the page", err)
			}
			requireFresh(t, page, []byte(block.ReplaceAllStringFunc(string(text), s.replay)))
		})
	}
}

// A session is the folder in which one page's commands run, in order.
type session struct {
	t   *testing.T
	dir string
}

// replay returns a block with the output that its commands now give.
func (s *session) replay(text string) string {
	m := block.FindStringSubmatch(text)
	if m[3] != "" {
		if err := os.WriteFile(filepath.Join(s.dir, m[3]), []byte(m[2]), 0o666); err != nil {
			s.t.Fatal(err)
		}
		return text
	}
	fresh := "```console\n"
	for _, command := range regexp.MustCompile(`(?m)^\$ ((?:.*\\\n)*.*)\n`).FindAllStringSubmatch(m[1], -1) {
		fresh += command[0] + s.run(command[1])
	}
	return fresh + "```"
}

func (s *session) run(command string) string {
	if folder, ok := strings.CutPrefix(command, "cd "); ok {
		s.dir = filepath.Join(s.dir, folder)
		return ""
	}
	shell := exec.Command("sh", "-c", command)
	shell.Dir, shell.Env = s.dir, append(os.Environ(), gitSettings...)
	out, _ := shell.CombinedOutput()
	if status := shell.ProcessState.ExitCode(); status < 0 || status == 127 {
		s.t.Skipf("cannot run %s: %s", command, out)
	}
	return string(out)
}

func TestDocsMadeByTheToolAreFresh(t *testing.T) {
	for file, command := range map[string]string{"rules.md": "rules", "fields.md": "schema"} {
		var out bytes.Buffer
		run([]string{command, "--format", "markdown"}, nil, &out, os.Stderr)
		requireFresh(t, root+"/docs/"+file, out.Bytes())
	}
	args := []string{"report", root + "/examples/crane.cue", "-o", root + "/docs/sample/crane.md"}
	if !updating {
		args = append(args, "--check")
	}
	if status := run(args, nil, t.Output(), t.Output()); status != exitPass {
		t.Error("the sample report is out of date; run make sample")
	}
}

func TestDocsLinkToFilesThatExist(t *testing.T) {
	for _, page := range pages(t) {
		text, _ := os.ReadFile(page)
		for _, m := range link.FindAllStringSubmatch(string(text), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), m[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

func TestEveryHelpHasExamples(t *testing.T) {
	for _, c := range new(app).program().Commands {
		var out bytes.Buffer
		status := run([]string{c.Name, "--help"}, nil, &out, &out)
		if status != exitPass || !regexp.MustCompile(`Examples:\n.*brakelint `+c.Name).Match(out.Bytes()) {
			t.Errorf("%s --help: status %d\n%s", c.Name, status, &out)
		}
	}
}
