package decode

import (
	"fmt"
	"reflect"
	"slices"
	"sync"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

// A codeFile is one embedded code, or the defaults.
type codeFile struct {
	schema.Field
	Title, Cite       schema.Text
	Machines, Notes   []schema.Text
	Defaults, Clauses []schema.Clause
}

// Materials is the embedded library of materials.
type Materials struct {
	schema.Field
	Linings, Rotors []schema.Material
}

// The embedded data, decoded on first use.
var (
	theDefaults = sync.OnceValue(func() *schema.Profile {
		return &schema.Profile{Clauses: embedded[codeFile]("data/defaults.cue", "Defaults").Defaults}
	})
	TheMaterials = sync.OnceValue(func() *Materials { return embedded[Materials]("data/materials.cue", "Materials") })
)

// Prepare starts to decode the data that most specs need, so that it is ready by the time they are read.
var Prepare = sync.OnceFunc(func() {
	go func() { _, _ = TheMaterials(), theDefaults() }()
})

// embedded decodes a data file. It is part of the binary, so a fault in it is a bug, and panics.
func embedded[T codeFile | Materials](name, definition string) *T {
	text, err := schema.Files.ReadFile(name)
	file := &source.File{Name: name, Text: string(text)}
	result := (&tree.Job{Files: []*source.File{file}}).Run()
	d, data := decoder{files: source.Set{name: file}}, new(T)
	d.value(shape.Of(definition), result.Root, reflect.ValueOf(data).Elem(), schema.Field{})
	if err != nil || result.Faults != nil || d.errs != nil {
		panic(fmt.Sprint(name, err, result.Faults, d.errs))
	}
	return data
}

// ProfileNames lists the embedded codes.
func ProfileNames() []string { return shape.Of("Installation").Field("profile").Shape.Words }

var profiles sync.Map

// Profile returns the default limits followed by the clauses of the named code, if there is one. Only that code is read.
func Profile(name string) *schema.Profile {
	if name == "" {
		return theDefaults()
	}
	read, _ := profiles.LoadOrStore(name, sync.OnceValue(func() *schema.Profile {
		f := embedded[codeFile]("data/codes/"+name+".cue", "Code")
		clauses := slices.Concat(theDefaults().Clauses, f.Defaults, f.Clauses)
		return &schema.Profile{Name: name, Title: f.Title, Cite: f.Cite, Machines: f.Machines, Notes: f.Notes, Clauses: clauses}
	}))
	return read.(func() *schema.Profile)()
}

func (d *decoder) addMaterials(b *schema.Brake) {
	d.addMaterial(b.Lining.Material, &b.Lining)
	d.addMaterial(b.Rotor.Material, &b.Rotor)
	for i := range b.Rotor.Layers {
		d.addMaterial(b.Rotor.Layers[i].Material, &b.Rotor.Layers[i])
	}
}

func (d *decoder) addMaterial(name schema.Text, part schema.Part) {
	if !name.Given() || slices.ContainsFunc(d.errs, func(err schema.Error) bool { return err.Path == name.Path }) {
		return
	}
	library := TheMaterials().Rotors
	if _, isLining := part.(*schema.Lining); isLining {
		library = TheMaterials().Linings
	}
	var names []string
	for i := range library {
		if library[i].Name == name.Typed {
			library[i].Supply(part)
			return
		}
		names = append(names, library[i].Name)
	}
	d.errs.Add(name.Field, fmt.Sprintf("the library has no material %.60q", name), schema.Suggest(name.Typed, names))
}
