package openapi

import (
	"bytes"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
)

func load(t *testing.T, version string) ([]byte, *openapi3.T) {
	t.Helper()
	data, err := Document("https://example.edu/idemlab", version)
	if err != nil {
		t.Fatal(err)
	}
	doc, err := openapi3.NewLoader().LoadFromData(data)
	if err != nil {
		t.Fatal(err)
	}
	return data, doc
}

func TestDocumentIsValid(t *testing.T) {
	for _, version := range []string{"v1.2.3", ""} {
		_, doc := load(t, version)
		if err := doc.Validate(t.Context()); err != nil {
			t.Errorf("version %q: %v", version, err)
		}
		if doc.Servers[0].URL != "https://example.edu/idemlab" {
			t.Errorf("the server is %s", doc.Servers[0].URL)
		}
	}
}

func TestDocumentRepeats(t *testing.T) {
	first, _ := load(t, "v1")
	if second, _ := load(t, "v1"); !bytes.Equal(first, second) {
		t.Error("two documents differ")
	}
}

func TestEveryComponentIsUsedAndDescribed(t *testing.T) {
	data, doc := load(t, "v1")
	used := func(kind, name string) {
		if !bytes.Contains(data, []byte(`"#/components/`+kind+"/"+name+`"`)) {
			t.Errorf("nothing refers to %s/%s", kind, name)
		}
	}
	var described func(string, *openapi3.Schema)
	described = func(at string, s *openapi3.Schema) {
		if s.Items != nil {
			described(at, s.Items.Value)
		}
		for name, field := range s.Properties {
			if field.Value.Description == "" {
				t.Errorf("%s.%s has no description", at, name)
			}
			described(at+"."+name, field.Value)
		}
	}
	for name, s := range doc.Components.Schemas {
		used("schemas", name)
		described(name, s.Value)
	}
	for name, p := range doc.Components.Parameters {
		if used("parameters", name); p.Value.Description == "" {
			t.Errorf("the parameter %s has no description", name)
		}
	}
	for name := range doc.Components.Responses {
		used("responses", name)
	}
}
