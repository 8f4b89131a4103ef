package decode

import (
	"reflect"
	"strings"
	"sync"
)

// members holds the indexes of a struct's own fields, by their names in lower case and in camel case.
type members map[string]int

var membersByType sync.Map

func membersOf(t reflect.Type) members {
	cached, ok := membersByType.Load(t)
	if !ok {
		m := members{}
		for i := range t.NumField() {
			name := t.Field(i).Name
			m[strings.ToLower(name)], m[strings.ToLower(name[:1])+name[1:]] = i, i
		}
		cached, _ = membersByType.LoadOrStore(t, m)
	}
	return cached.(members)
}

func (m members) field(v reflect.Value, name string) reflect.Value {
	i, ok := m[name]
	if !ok {
		i, ok = m[strings.ToLower(name)]
	}
	if !ok {
		return reflect.Value{}
	}
	return v.Field(i)
}

// keyOf returns the field of a map's entry that holds its label.
func keyOf(entry reflect.Value) reflect.Value {
	if id := entry.FieldByName("ID"); id.IsValid() {
		return id
	}
	return entry.FieldByName("Name")
}
