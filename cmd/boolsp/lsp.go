package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"github.com/boolsp/boolsp/cmd/internal/release"
	"github.com/boolsp/boolsp/internal/heap"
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
	client := cmd.Flags().Int("clientProcessId", 0, "exit when the process with this `ID` is gone")
	addChoice(cmd, &level, "log-level", "the least that is logged",
		zapcore.DebugLevel, zapcore.WarnLevel, zapcore.ErrorLevel)
	logFile := cmd.Flags().String("log-file", "", "append the log to this file, and not to standard error")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		sink := os.Stderr
		if *logFile != "" {
			var err error
			sink, err = os.OpenFile(*logFile, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
			if err != nil {
				return err
			}
			defer func() { _ = sink.Close() }()
		}
		encoder := zapcore.NewConsoleEncoder(zap.NewDevelopmentEncoderConfig())
		log := zap.New(zapcore.NewCore(encoder, zapcore.Lock(sink), level))
		heap.StayLean()
		options := server.Options{Version: release.Version(), Log: log, ClientProcess: *client, EndWithParent: true}
		err := server.Serve(cmd.Context(), cmd.InOrStdin(), cmd.OutOrStdout(), options)
		if errors.Is(err, server.ErrNoShutdown) {
			return statusFound
		}
		return err
	}
	return cmd
}
