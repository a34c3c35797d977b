package step

// Status is how a run ended.
type Status string

// The statuses. The first three are proved.
const (
	Optimal    Status = "optimal"
	Unbounded  Status = "unbounded"
	Infeasible Status = "infeasible"
	Converged  Status = "converged" // a numerical stop test was met
	Done       Status = "done"      // an analysis or a table of results
	Limit      Status = "limit"     // stopped at a limit; the notes say which
	Failed     Status = "failed"    // the method broke down; the notes say why
)

// Concluded reports whether the run reached a conclusion.
func (s Status) Concluded() bool { return s != Limit && s != Failed }

// Trait is a special case that a run met or that an exercise should have.
type Trait string

// The traits.
const (
	Degenerate Trait = "degenerate"
	ManyOptima Trait = "many-optima"
	FirstPhase Trait = "first-phase"
	Unbalanced Trait = "unbalanced"
	NoBound    Trait = "unbounded"
	NoPlan     Trait = "infeasible"
)

// Result is the end of a run. It speaks of the user's problem: its variables, its sense, its constant term.
type Result struct {
	Status Status
	// Objective is blank, and X empty, when there is no point to report.
	Objective Value
	Variables []string
	X         []Value
	// Objects are further results, such as the shadow prices "y".
	Objects []Object
	Notes   []Text
	Traits  []Trait
	// Iterations counts those of the run itself, in all its phases, without nested runs.
	Iterations int
}
