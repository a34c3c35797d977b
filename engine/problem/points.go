package problem

import (
	"slices"

	"optistep/engine/num"
	"optistep/engine/problem/internal/names"
	"optistep/internal/input"
)

// readPoints reads the lines that say where a method starts or what it examines.
func (a *algebra) readPoints() (err error) {
	if a.Basis, err = a.readColumns("basis"); err != nil {
		return err
	}
	if a.Extended, err = a.readColumns("extended"); err != nil {
		return err
	}
	if a.Start, err = a.readPoint("start"); err != nil {
		return err
	}
	if a.Point, err = a.readPoint("point"); err != nil {
		return err
	}
	body, ok := a.bodies["interval"]
	if !ok {
		return nil
	}
	ends, err := twoEnds(body)
	if err == nil {
		a.Interval, err = input.Values(ends)
	}
	if err == nil && a.Interval[0].Cmp(a.Interval[1]) >= 0 {
		return body.Fault(saidEnds.With(), mendEnds.With())
	}
	return err
}

// readColumns reads a list of variables, slack ones too, and spells their names as the problem does.
func (a *algebra) readColumns(keyword string) ([]string, error) {
	body, ok := a.bodies[keyword]
	if !ok {
		return nil, nil
	}
	var columns []string
	for item := range body.Strip(". ").Split(" ,;()[]{}") {
		name := names.Latin(item.Text)
		stem, number := names.Numbered(name)
		if v := a.names.Find(name); v != nil {
			name = v.Name
		} else if kin := a.withStem(names.Key(stem), nil); len(kin) > 0 {
			stem, _ = names.Numbered(kin[0].Name)
			name = stem + number
		}
		if columns = append(columns, name); len(columns) > input.Variables.Most+input.Constraints.Most {
			return nil, input.Variables.Check(len(columns), item)
		}
	}
	if len(columns) == 0 {
		return nil, body.Fault(saidNoColumns.With(), mendNoColumns.With())
	}
	return columns, nil
}

// readPoint reads a value for each variable. A start plan may give those of the slack variables too.
func (a *algebra) readPoint(keyword string) (num.Vector, error) {
	body, ok := a.bodies[keyword]
	if !ok {
		return nil, nil
	}
	values, err := body.Numbers(len(a.Variables))
	if err == nil || keyword != "start" || !a.isLinear() {
		return values, err
	}
	slacks := len(slices.DeleteFunc(slices.Clone(a.Constraints), func(c Constraint) bool { return c.Relation == Equal }))
	if longer, failed := body.Numbers(len(a.Variables) + slacks); failed == nil {
		return longer, nil
	}
	return nil, err
}
