package ui

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	"optistep/internal/i18n"
)

// Finish is what work does on the UI loop when it is done.
type Finish func() tea.Cmd

type job struct {
	cancel   context.CancelFunc
	progress func() i18n.Text
	waiting  []tea.Msg // the keys pressed meanwhile
}

type (
	jobDone struct {
		job    *job
		finish Finish
	}
	jobTick struct{ job *job }
	// timer is a message that runs on the UI loop. After makes one.
	timer func() tea.Cmd
)

// progressEvery is how often the progress of long work is drawn again.
const progressEvery = 100 * time.Millisecond

// Work does something that may take long off the UI loop. Quick work is finished
// before Work returns. Otherwise the footer shows progress, which may be nil,
// keys wait their turn, and Esc cancels the context and drops the Finish.
// The work must not touch the Env or a screen: that is for its Finish.
func (e *Env) Work(progress func() i18n.Text, work func(ctx context.Context) Finish) tea.Cmd {
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan Finish, 1)
	go func() { done <- work(ctx) }()
	j := &job{cancel: cancel, progress: progress}
	select {
	case finish := <-done:
		cancel()
		return finish()
	case <-time.After(e.Patience):
		e.job = j
		return tea.Batch(func() tea.Msg { return jobDone{j, <-done} }, j.tick())
	}
}

func (j *job) tick() tea.Cmd {
	return tea.Tick(progressEvery, func(time.Time) tea.Msg { return jobTick{j} })
}

// Failed returns a Finish that shows an error.
func (e *Env) Failed(err error) Finish {
	return func() tea.Cmd {
		e.Complain(err)
		return nil
	}
}

// After calls do on the UI loop after a while.
func After(pause time.Duration, do func() tea.Cmd) tea.Cmd {
	return tea.Tick(pause, func(time.Time) tea.Msg { return timer(do) })
}

// Showing reports whether a screen is the one in view, with no work under way.
func (e *Env) Showing(s Screen) bool { return e.top() == s && e.job == nil }
