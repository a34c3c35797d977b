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
	noticed  bool      // it has gone on for long enough to show its progress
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

// The progress of long work is first drawn when the eye would notice the wait, and then again and again.
const (
	noticeable    = 30 * time.Millisecond
	progressEvery = 100 * time.Millisecond
)

// Work does something that may take long off the UI loop. Quick work is finished
// before Work returns. Otherwise keys wait their turn. Once the wait is noticeable,
// the footer shows progress, which may be nil, and Esc cancels the context and drops the Finish.
// The work must not touch the Env or a screen: that is for its Finish.
func (e *Env) Work(progress func() i18n.Text, work func(ctx context.Context) Finish) tea.Cmd {
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan Finish, 1)
	go func() { done <- work(ctx) }()
	j := &job{cancel: cancel, progress: progress, noticed: e.Patience >= noticeable}
	select {
	case finish := <-done:
		cancel()
		return finish()
	case <-time.After(e.Patience):
		e.job = j
		return tea.Batch(func() tea.Msg { return jobDone{j, <-done} }, j.tick(noticeable))
	}
}

func (j *job) tick(after time.Duration) tea.Cmd {
	return tea.Tick(after, func(time.Time) tea.Msg { return jobTick{j} })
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
