package model

import (
	"math"
	"reflect"
)

// An InputCopy is a program's own copy of its input, whose slices can be filled with nonsense for a while.
// What lies behind a map, an interface or an inner pointer is neither copied nor spoilt.
type InputCopy[I any] struct {
	Input I
	// slices are those of numbers and booleans, and saved their contents while they are spoilt.
	slices, saved []reflect.Value
}

// CopyInput copies an input.
func CopyInput[I any](input I) *InputCopy[I] {
	c := &InputCopy[I]{Input: input}
	v := reflect.ValueOf(&c.Input).Elem()
	if v.Kind() == reflect.Pointer && !v.IsNil() {
		target := reflect.New(v.Type().Elem())
		target.Elem().Set(v.Elem())
		v.Set(target)
		v = target.Elem()
	}
	c.detach(v)
	return c
}

func (c *InputCopy[I]) detach(v reflect.Value) {
	if v.Kind() == reflect.Slice && !v.IsNil() {
		own := cloneSlice(v)
		v.Set(own)
		if IsFlat(v.Type().Elem()) {
			c.slices = append(c.slices, own)
			return
		}
	}
	eachPart(v, c.detach)
}

// Spoil fills the slices with values that are no index, count or vertex.
func (c *InputCopy[I]) Spoil() {
	for _, slice := range c.slices {
		c.saved = append(c.saved, cloneSlice(slice))
		spoil(slice)
	}
}

// Restore undoes Spoil.
func (c *InputCopy[I]) Restore() {
	for i, saved := range c.saved {
		reflect.Copy(c.slices[i], saved)
	}
	c.saved = nil
}

func spoil(v reflect.Value) {
	switch {
	case v.CanInt():
		// Not −1, which often ends a walk.
		v.SetInt(-99)
	case v.CanUint():
		v.SetUint(^v.Uint())
	case v.CanFloat():
		v.SetFloat(math.NaN())
	case v.Kind() == reflect.Bool:
		v.SetBool(!v.Bool())
	default:
		eachPart(v, spoil)
	}
}

func cloneSlice(v reflect.Value) reflect.Value {
	return reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v)
}

// eachPart visits the elements or the fields of an addressable value. Unexported fields can be set too.
func eachPart(v reflect.Value, visit func(reflect.Value)) {
	switch v.Kind() {
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			visit(v.Index(i))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			field := v.Field(i)
			visit(reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem())
		}
	}
}
