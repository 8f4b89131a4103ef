package compile

import (
	"bytes"
	"os"
	"testing"
)

func TestGeneratedShapesAreFresh(t *testing.T) {
	const file = "../shape/generated.go"
	if os.Getenv("UPDATE") != "" {
		if err := os.WriteFile(file, Source(), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if stored, err := os.ReadFile(file); err != nil || !bytes.Equal(stored, Source()) {
		t.Errorf("%s is out of date; run make generate (%v)", file, err)
	}
}
