package load

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/spell"
	"brakelint.dev/schema/internal/tree"
)

// topLevelFaults finds what would make a spec pass for a library, or lose part of an installation.
func topLevelFaults(root *tree.Node, job *tree.Job, named bool) []tree.Fault {
	const remedy = `declare each one as installation: "its-id": {…}; brakelint init writes a spec to start from`
	top := source.Span{File: job.Files[0].Name}
	if root.Kind != tree.Struct {
		return []tree.Fault{{At: top, Cause: "the file does not hold named fields", Remedy: remedy}}
	}
	if named && len(job.Files) == 1 && blank(job.Files[0].Text) {
		return []tree.Fault{{At: top, Cause: "the file is empty", Remedy: "check that it was saved; brakelint init writes a spec to start from"}}
	}
	faults := root.Faults
	installations := root.Child(tree.Key)
	// Only a package can be imported, so elsewhere a design that nothing refers to serves no purpose.
	library := installations == nil && inAPackage(job)
	for _, n := range root.Children {
		faults = append(faults, n.Faults...)
		fault := tree.Fault{At: n.Label}
		switch {
		case n == installations && n.Kind != tree.Struct && n.Faults == nil:
			fault.Cause, fault.Remedy = "installation must hold installations by id", remedy
		case n == installations && len(n.Children) > maxInstallations:
			fault.Cause = fmt.Sprintf("its %d installations are more than the limit of %d", len(n.Children), maxInstallations)
			fault.Remedy = "split them over several files"
		case n == installations && n.Child("machine").Child("kind") != nil:
			fault.Cause, fault.Remedy = "the installation has no id", remedy
		case n == installations && len(n.Children) == 0 && !inAPackage(job) && forEveryInstallation.MatchString(job.Files[0].Text):
			fault.Cause = "this applies to no installation, since a file without a package clause stands alone"
			fault.Remedy = "start this file, and those that it is meant for, with the same package clause, as in package designs"
		case n == installations || n.Used:
			continue
		case spell.Distance(n.Name, tree.Key) <= 2:
			fault.Cause, fault.Remedy = fmt.Sprintf("unknown field %q", n.Name), fmt.Sprintf("did you mean %q?", tree.Key)
		case installations != nil && shape.Of("Installation").Field(n.Name) != nil:
			fault.Cause = n.Name + " stands outside any installation, where it has no effect"
			fault.Remedy = "move it into the installation; check the brackets or the indentation"
		case !library && n.Child("machine") != nil && n.Child("brakes") != nil, !library && n.Name == "machine" && root.Child("brakes") != nil:
			fault.Cause = fmt.Sprintf("%q stands outside installation, so it would not be checked", n.Name)
			fault.Remedy = `put it within installation: "its-id": {…}; check the brackets or the indentation`
		default:
			continue
		}
		faults = append(faults, fault)
	}
	for _, n := range cmp.Or(installations, &tree.Node{}).Children {
		if strings.TrimSpace(n.Name) == "" {
			faults = append(faults, tree.Fault{At: n.Label, Cause: "the installation's id is empty", Remedy: remedy})
		}
	}
	return faults
}

var forEveryInstallation = regexp.MustCompile(`(?m)^installation:\s*\{?\s*\[`)

func inAPackage(job *tree.Job) bool {
	return job.Format == tree.CUE && tree.ReadHeader(job.Files[0]).Package != ""
}

// blank reports whether text holds nothing but space and comments.
func blank(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line != "#" && !strings.HasPrefix(line, "//") && !strings.HasPrefix(line, "# ") {
			return false
		}
	}
	return true
}

// strays returns the top-level data that nothing uses, in the files that declare installations. It may be a block that has lost its indent.
func strays(root *tree.Node, files source.Set) []*tree.Node {
	return slices.DeleteFunc(slices.Clone(root.Children), func(n *tree.Node) bool {
		f := files[n.Label.File]
		return n.Name == tree.Key || n.Used || n.Name == "$schema" || strings.HasPrefix(n.Name, "x-") ||
			f == nil || len(files) > 1 && !declaresInstallation.MatchString(f.Text)
	})
}

// importedElsewhere reports whether any file of a module that imports from it refers to a field of this name.
func (l *Loader) importedElsewhere(m *module, name string) bool {
	return remember(l, &l.selected, m.root+"\x00"+name, func() (found bool) {
		selector := regexp.MustCompile(`\w\.` + regexp.QuoteMeta(name) + `\b`)
		_ = filepath.WalkDir(m.root, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && entry.Type().IsRegular() && inPackage(entry.Name()) {
				text, _ := os.ReadFile(path)
				found = found || bytes.Contains(text, []byte(`"`+m.path)) && selector.Match(text)
			}
			return nil
		})
		return found
	})
}

// blamePackageClause mends the remedy for a name that is unknown only because the file which declares it is not in the package.
func (l *Loader) blamePackageClause(u *Unit, errs schema.Errors) {
	own := u.files[len(u.files)-1]
	for i := range errs {
		name, unknown := strings.CutPrefix(errs[i].Cause, "nothing is named ")
		if !unknown || own.path == "" {
			continue
		}
		declares := regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(name) + `\s*:`)
		for _, f := range l.cueFiles(filepath.Dir(own.source.Name), l.boundary(filepath.Dir(own.path), filepath.Dir(own.path))) {
			if !slices.Contains(u.files, f) && declares.MatchString(f.source.Text) {
				errs[i].Remedy = fmt.Sprintf("%s declares it, but only the files of one package see each other; "+
					"start both with the same package clause, as in package %s",
					f.source.Name, cmp.Or(own.header.Package, f.header.Package, "designs"))
			}
		}
	}
}
