package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"optistep/internal/i18n"
	"optistep/lessons"
)

func (a *app) examplesCommand() *cobra.Command {
	cmd := a.command("examples [NAME]", helpExamples, 0, 1)
	cmd.Example = "  optistep examples products > mine.opt"
	cmd.ValidArgsFunction = a.completeProblem
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			a.listExamples()
			return nil
		}
		example, ok := lessons.FindExample(args[0])
		if !ok {
			return saidNoExample.Err(i18n.S(args[0]))
		}
		_, err := fmt.Fprint(a.out, a.style.Clean(example.File(a.style.Lang)))
		return err
	}
	return cmd
}

func (a *app) listExamples() {
	chapter := ""
	for i, example := range lessons.Examples() {
		if name := a.say(example.Chapter); name != chapter {
			if chapter = name; i > 0 {
				fmt.Fprintln(a.out)
			}
			a.print(example.Chapter)
		}
		a.list(2, [][2]string{{fmt.Sprintf("%-22s", example.Name), a.say(i18n.F("{0}. {1}", example.Title, example.Shows))}})
	}
}
