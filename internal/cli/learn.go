package cli

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"optistep/internal/input"
	"optistep/internal/launch"
	"optistep/internal/lesson"
	"optistep/internal/safefile"
	"optistep/lessons"
)

func (a *app) learnCommand() *cobra.Command {
	cmd := a.command("learn [LESSON]", helpLearn, 0, 1)
	cmd.Example = "  optistep learn simplex\n  optistep learn my-lesson.md"
	cmd.ValidArgsFunction = func(_ *cobra.Command, args []string, typed string) (words []string, _ cobra.ShellCompDirective) {
		for _, l := range lessons.Course() {
			if len(args) == 0 && strings.HasPrefix(l.Name, typed) {
				words = append(words, cobra.CompletionWithDesc(l.Name, a.say(l.Title)))
			}
		}
		return words, cobra.ShellCompDirectiveDefault
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 && !a.interactive() {
			a.listLessons()
			return nil
		}
		var first launch.Lesson
		if len(args) == 1 {
			var err error
			if first, err = a.findLesson(args[0]); err != nil {
				return err
			}
		}
		return a.launch(cmd.Context(), first)
	}
	return cmd
}

func (a *app) listLessons() {
	for _, l := range lessons.Course() {
		a.list(0, [][2]string{{fmt.Sprintf("%-22s", l.Name), a.say(l.Title)}})
	}
}

// findLesson reads a teacher's file or, when there is none of that name, finds a built-in lesson.
func (a *app) findLesson(name string) (launch.Lesson, error) {
	if info, err := os.Stat(name); err != nil || info.IsDir() {
		found, ok := lesson.Find(name)
		if !ok {
			return launch.Lesson{}, lesson.NotFound(name)
		}
		return launch.Lesson{Name: found.Name}, nil
	}
	data, err := safefile.Read(name)
	if err != nil {
		return launch.Lesson{}, err
	}
	text, err := input.Decode(name, data)
	if err != nil {
		return launch.Lesson{}, err
	}
	own, err := lesson.Parse(name, text.Text, a.style.Lang)
	return launch.Lesson{Own: own}, err
}
