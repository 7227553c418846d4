using SomCluster.Cli.Commands;
using SomCluster.Cli.Shell;

var terminal = Terminal.OfProcess();
using var signals = new StopSignals();
return await CommandTree.RunAsync(args, terminal, signals.Token);
