//go:build dist

// Dist builds the release archives. Its arguments are flags for go build. The tag keeps it out of go install ./....
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing/fstest"
	"time"

	"brakelint.dev/cmd/internal/notices"
)

const allTargets = "linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64"

func main() {
	targets := flag.String("targets", "", "systems to build for, as OS/ARCH")
	flag.Parse()
	if err := release(strings.Fields(cmp.Or(*targets, allTargets)), flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func release(targets, buildFlags []string) error {
	if err := errors.Join(os.RemoveAll("dist"), os.Mkdir("dist", 0o777)); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, target := range targets {
		system, processor, _ := strings.Cut(target, "/")
		files, err := contents(system, processor, buildFlags)
		if err != nil {
			return err
		}
		name, pack := fmt.Sprintf("brakelint-%s-%s.tar.gz", system, processor), packTar
		if system == "windows" {
			name, pack = strings.TrimSuffix(name, ".tar.gz")+".zip", packZip
		}
		var archive bytes.Buffer
		if err := errors.Join(pack(&archive, files), os.WriteFile(path.Join("dist", name), archive.Bytes(), 0o666)); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive.Bytes()), name)
	}
	fmt.Print(&sums)
	return os.WriteFile("dist/SHA256SUMS", sums.Bytes(), 0o666)
}

// contents returns the program with its manual, examples and notices, all with one time so that archives are reproducible.
func contents(system, processor string, buildFlags []string) (fs.FS, error) {
	program := "brakelint"
	if system == "windows" {
		program += ".exe"
	}
	built := path.Join("dist", program)
	build := exec.Command("go", slices.Concat([]string{"build", "-o", built}, buildFlags, []string{"./cmd/brakelint"})...)
	target := []string{"GOOS=" + system, "GOARCH=" + processor}
	build.Env, build.Stderr = append(os.Environ(), target...), os.Stderr
	files := fstest.MapFS{}
	modified := time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)
	add := func(name, from string, mode fs.FileMode) error {
		data, err := os.ReadFile(from)
		files[name] = &fstest.MapFile{Data: data, Mode: mode, ModTime: modified}
		for folder := path.Dir(name); folder != "."; folder = path.Dir(folder) {
			files[folder] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: modified}
		}
		return err
	}
	err := errors.Join(build.Run(), add(program, built, 0o755), os.Remove(built))
	text, noticesErr := notices.Text("./cmd/brakelint", buildFlags, target)
	files[notices.File] = &fstest.MapFile{Data: text, Mode: 0o644, ModTime: modified}
	err = errors.Join(err, noticesErr)
	for _, top := range []string{"README.md", "docs", "examples"} {
		err = errors.Join(err, fs.WalkDir(os.DirFS("."), top, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || path.Ext(name) == ".go" {
				return err
			}
			return add(name, name, 0o644)
		}))
	}
	return files, err
}

func packTar(b *bytes.Buffer, files fs.FS) error {
	compressed := gzip.NewWriter(b)
	w := tar.NewWriter(compressed)
	return errors.Join(w.AddFS(files), w.Close(), compressed.Close())
}

func packZip(b *bytes.Buffer, files fs.FS) error {
	w := zip.NewWriter(b)
	return errors.Join(w.AddFS(files), w.Close())
}
