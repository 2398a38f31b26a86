package openapi

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// schema is a Schema Object. Its methods return changed copies.
type schema struct {
	Ref         string          `json:"$ref,omitempty"`
	AllOf       []schema        `json:"allOf,omitempty"`
	Type        string          `json:"type,omitempty"`
	Format      string          `json:"format,omitempty"`
	Description string          `json:"description,omitempty"`
	Nullable    bool            `json:"nullable,omitempty"`
	Enum        []string        `json:"enum,omitempty"`
	Default     json.RawMessage `json:"default,omitempty"`
	Pattern     string          `json:"pattern,omitempty"`
	MaxLength   int             `json:"maxLength,omitempty"`
	Minimum     *float64        `json:"minimum,omitempty"`
	Maximum     *float64        `json:"maximum,omitempty"`
	Items       *schema         `json:"items,omitempty"`
	MinItems    int             `json:"minItems,omitempty"`
	MaxItems    int             `json:"maxItems,omitempty"`
	Properties  fields          `json:"properties,omitempty"`
	Required    []string        `json:"required,omitempty"`
}

// fields are an object's properties. A name that ends in ? may be absent.
type fields map[string]schema

var (
	text    = schema{Type: "string"}
	binary  = schema{Type: "string", Format: "binary"}
	boolean = schema{Type: "boolean"}
	natural = schema{Type: "integer", Minimum: new(0.0)}
	ordinal = schema{Type: "integer", Minimum: new(1.0)}
	decimal = schema{Type: "string", Pattern: `^[0-9]+$`}
	indices = listOf(ordinal)
)

func ref(name string) schema { return schema{Ref: "#/components/schemas/" + name} }

func listOf(item schema) schema { return schema{Type: "array", Items: &item} }

func textUpTo(characters int) schema { return schema{Type: "string", MaxLength: characters} }

func between(kind string, least, most float64) schema {
	return schema{Type: kind, Minimum: &least, Maximum: &most}
}

func oneOf[T ~string](values ...T) schema {
	s := text
	for _, value := range values {
		s.Enum = append(s.Enum, string(value))
	}
	return s
}

// object returns an object with the fields of every group.
func object(groups ...fields) schema {
	s := schema{Type: "object", Properties: fields{}}
	for _, group := range groups {
		for _, key := range slices.Sorted(maps.Keys(group)) {
			name, optional := strings.CutSuffix(key, "?")
			if s.Properties[name] = group[key]; !optional {
				s.Required = append(s.Required, name)
			}
		}
	}
	return s
}

// is describes the value.
func (s schema) is(description string) schema {
	if s.Ref != "" {
		s = schema{AllOf: []schema{s}} // whatever stands beside a $ref is ignored
	}
	s.Description = description
	return s
}

func (s schema) orNull() schema {
	s.Nullable = true
	return s
}

func (s schema) sized(least, most int) schema {
	s.MinItems, s.MaxItems = least, most
	return s
}

func byDefault[T string | int](s schema, value T) schema {
	s.Default, _ = json.Marshal(value) // strings and numbers always encode
	return s
}
