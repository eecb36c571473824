package main

import (
	"context"
	"errors"
	"os"
	"time"

	"github.com/spf13/cobra"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"github.com/boolsp/boolsp/server"
)

func newLSP() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Run the language server on standard input and output",
		Long:  "Run the language server on standard input and output. An editor starts this command.",
		Example: `  boolsp lsp
  boolsp lsp --log-level debug --log-file boolsp.log`,
		Args: exactly(0),
	}
	level := zapcore.WarnLevel
	cmd.Flags().Bool("stdio", true, "accepted for editors that pass it; there is no other transport")
	addChoice(cmd, &level, "log-level", "the least that is logged", zapcore.DebugLevel, zapcore.WarnLevel, zapcore.ErrorLevel)
	logFile := cmd.Flags().String("log-file", "", "append the log to this file, and not to standard error")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		sink := os.Stderr
		if *logFile != "" {
			var err error
			if sink, err = os.OpenFile(*logFile, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600); err != nil {
				return err
			}
			defer func() { _ = sink.Close() }()
		}
		log := zap.New(zapcore.NewCore(zapcore.NewConsoleEncoder(zap.NewDevelopmentEncoderConfig()), zapcore.Lock(sink), level))
		stayLean()
		ctx, end := context.WithCancelCause(cmd.Context())
		defer end(nil)
		go endWithParent(ctx, os.Getppid(), end)
		err := server.Serve(ctx, cmd.InOrStdin(), cmd.OutOrStdout(), server.Options{Version: version(), Log: log})
		if errors.Is(err, server.ErrNoShutdown) {
			return statusFound
		}
		return err
	}
	return cmd
}

// endWithParent ends a session whose parent is gone, even if another process holds the input open.
func endWithParent(ctx context.Context, parent int, end context.CancelCauseFunc) {
	for ctx.Err() == nil && os.Getppid() == parent {
		time.Sleep(time.Second / 2)
	}
	end(server.ErrNoShutdown)
}
