package app_test

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"

	"optistep/internal/launch"
	"optistep/internal/source"
	"optistep/tui/internal/apptest"
)

func stepping(t testing.TB, problem, method string) *apptest.User {
	return apptest.Start(t, apptest.Setup{First: apptest.Run(t, problem, method)})
}

// withoutTimeline is the screen less its last two lines, which remember how far the run was computed.
func withoutTimeline(u *apptest.User) string {
	lines := strings.Split(u.Screen(), "\n")
	return strings.Join(lines[:len(lines)-2], "\n")
}

func TestEveryStepLooksTheSameOnTheWayBack(t *testing.T) {
	u := stepping(t, "products", "").Misses("← back")
	var screens []string
	for ; !u.Shows("[Answer]"); u.Press("pgdown") {
		screens = append(screens, withoutTimeline(u))
	}
	u.Sees("f = 36").Misses("→ next")
	for i := len(screens) - 1; i >= 0; i-- {
		if got := withoutTimeline(u.Press("pgup")); got != screens[i] {
			t.Fatalf("got\n%s\nwant\n%s", got, screens[i])
		}
	}
	u.Press("down down right").Sees("Iteration 2 · step 2").Press("up").Sees("Iteration 2 · step 1").Press("up").Sees("Iteration 1 · step 1")
}

func TestOwnChoices(t *testing.T) {
	u := stepping(t, "products", "").Press("c").Sees("Which variable enters", "The rule takes x2")
	u.Press("right enter").Sees("x3 cannot be chosen")
	u.Press("left left enter").Sees("x1 enters", "your own path")
	u.Press("down down down").Sees("Iteration 4").Press("end").Sees("f = 36")
	u.Press("u").Sees("x2 enters").Misses("your own path")
}

func TestSwitchingKeepsTheProblem(t *testing.T) {
	u := stepping(t, "products", "").Press("down down").Sees("5/2")
	u.Press("d").Sees("2.5").Misses("5/2")
	u.Press("l").Sees("Итерация 2").Press("д в").Sees("Iteration 2", "5/2") // the same keys in the Russian layout
	u.Press("o enter down enter").Press("home c").Sees("The rule takes x1")
	u.Press("esc m down enter down").Sees("Two products", "Iteration 1").Misses("Simplex method ·")
	u.Press("c").Sees("The rule takes x1")
	u.Press("esc o down down down down down enter ctrl+u").Type("many\n").Sees("cannot be “many”")
}

func TestNestedRuns(t *testing.T) {
	const cuts = "max 7x1 + 10x2\n-x1 + 3x2 <= 6\n7x1 + x2 <= 35\nint x1, x2\n"
	u := stepping(t, cuts, "gomory").Sees("Enter step in")
	start, over := withoutTimeline(u), withoutTimeline(u.Press("right"))
	if back := withoutTimeline(u.Press("left")); back != start {
		t.Errorf("← did not step back over the nested run:\n%s", back)
	}
	if out := withoutTimeline(u.Press("enter right").Sees("Esc step out").Press("esc")); out != over {
		t.Errorf("stepping out led to\n%s\nand stepping over to\n%s", out, over)
	}
}

func TestChangingDataAtTheOptimum(t *testing.T) {
	u := stepping(t, "products", "sensitivity").Press("end").Sees("Press o")
	u.Press("o enter").Sees("4 12 18").Press("ctrl+u").Type("4 12 30\n").Misses("[Answer]").Sees("30")
	u.Press("end").Sees("f = 42")
}

func TestAskingTheRoom(t *testing.T) {
	u := stepping(t, "products", "").Press("down down v h pgdown").Sees("Which variable enters", "Δ ? ? ? ? ?")
	u.Press("pgdown").Sees("[-3]", "x1 enters").Misses("?  ?")
}

func TestTheRoomKeepsWhatItHasSeen(t *testing.T) {
	u := stepping(t, "long-cycle", "").Press("down right right right right right right right v h pgdown").Sees("Which cell enters")
	u.Press("pgdown pgdown").Sees("Cycle", "[Δ=4]").Misses("(+)")
	u.Resize(40, 12)
	u.Press("t").Sees("What comes out?").Misses("closes exactly one cycle")

	stepping(t, "right-angles", "").Press("down down v h pgdown").Sees("1 4 1 20 11.3137", "2 ? ? ? ?")
}

func TestSkippingAnIterationStillAsksTheRoom(t *testing.T) {
	stepping(t, "products", "").Press("down v h down").Sees("What comes out?").Misses("5/2")
}

func TestTheRoomChoosesWithoutTheRule(t *testing.T) {
	u := stepping(t, "products", "").Press("v h c").Sees("Which variable enters", "›x1‹").Misses("The rule takes")
	u.Press("enter").Sees("x1 enters")
}

func TestASmallWindowShowsWhyAChoiceIsRefused(t *testing.T) {
	u := stepping(t, "products", "")
	u.Resize(40, 12)
	u.Press("c right enter").Sees("Which variable enters", "x3 cannot be chosen")
	u.Press("t").Sees("x3 cannot be chosen").Misses("whole text")
}

func TestAWideTableauKeepsItsPivotInView(t *testing.T) {
	var goal, row []string
	for j := 1; j <= 30; j++ {
		goal, row = append(goal, fmt.Sprintf("%dx%d", j, j)), append(row, fmt.Sprintf("7x%d", j))
	}
	problem := "max " + strings.Join(goal, " + ") + "\n" + strings.Join(row, " + ") + " <= 14\n"
	stepping(t, problem, "tableau").Press("down right right").Sees("[Pivot row]", "[7]", "[2]")
}

// settle runs a command and those that follow from it, as Bubble Tea would, until one gives nothing.
func settle(u *apptest.User, cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, cmd := range msg {
			settle(u, cmd)
		}
	default:
		settle(u, u.Send(msg))
	}
}

func TestAutoplayRunsToTheEnd(t *testing.T) {
	u := stepping(t, "products", "").Press("end left left a + +").Sees("A step every 0.5 s")
	settle(u, u.Send(apptest.Key("+")))
	u.Sees("[Answer]").Misses("playing")
}

// kleeMinty takes 2ⁿ − 1 pivots under the usual rule.
func kleeMinty(n int) string {
	var out strings.Builder
	out.WriteString("max 0")
	for j := 1; j <= n; j++ {
		fmt.Fprintf(&out, " + %dx%d", 1<<(n-j), j)
	}
	for i := 1; i <= n; i++ {
		out.WriteString("\n")
		for j := 1; j < i; j++ {
			fmt.Fprintf(&out, "%dx%d + ", 2<<(i-j), j)
		}
		fmt.Fprintf(&out, "x%d <= 5^%d", i, i)
	}
	return out.String() + "\n"
}

func TestLongWorkShowsProgressAndIsCancelled(t *testing.T) {
	u := apptest.Start(t, apptest.Setup{First: apptest.Run(t, kleeMinty(20)+"set max-iterations=1000000", ""), Patience: 200 * time.Millisecond})
	u.Press("end").Sees("Computing:", "Esc cancel")
	u.Press("esc").Sees("Cancelled").Misses("[Answer]")
}

func TestResumingFindsTheSameStepOfTheSameBranch(t *testing.T) {
	t.Chdir(t.TempDir())
	home := t.TempDir()
	u := apptest.Start(t, apptest.Setup{First: apptest.Run(t, "products", "tableau"), Home: home})
	left := withoutTimeline(u.Press("c left enter down down right"))
	u.Press("s enter").Sees("Saved").Store.Flush()

	if got := withoutTimeline(apptest.Start(t, apptest.Setup{Home: home}).Sees("▸ Continue").Press("enter")); got != left {
		t.Errorf("Continue led to\n%s\nwant\n%s", got, left)
	}
	saved, err := source.Open("products.run")
	if err != nil {
		t.Fatal(err)
	}
	if got := withoutTimeline(apptest.Start(t, apptest.Setup{First: launch.Stepper{Source: saved}})); got != left {
		t.Errorf("the file led to\n%s\nwant\n%s", got, left)
	}
}

func TestExportFollowsOwnChoices(t *testing.T) {
	t.Chdir(t.TempDir())
	u := stepping(t, "products", "").Press("c left enter x down enter enter").Sees("written to products-simplex.html")
	if page, _ := os.ReadFile("products-simplex.html"); !strings.Contains(string(page), "This is your choice") {
		t.Error("the page does not follow the user")
	}
	u.Press("x down enter enter").Sees("already exists").Press("enter").Sees("written to")
}

func TestTinyWindowSaysSo(t *testing.T) {
	u := stepping(t, "products", "")
	u.Resize(30, 8)
	u.Sees("too small: 30×8")
	u.Resize(80, 24)
	u.Sees("Simplex method")
}
