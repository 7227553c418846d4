using System.CommandLine;
using SomCluster.Benchmarks;

var root = new RootCommand("Measures SomCluster. Tables go to standard output as Markdown.")
{
    KernelsCommand.Create(),
    PeersCommand.Create(),
    GapsCommand.Create(),
    SpeedCommand.Create(),
    ScalingCommand.Create(),
    ScaleCommand.Create(),
    LimitsCommand.Create(),
    StartCommand.Create(),
    ReadingCommand.Create(),
    ReplanCommand.Create(),
    ClusterCommand.Create(),
    PageCommand.Create(),
    SoakCommand.Create(),
    FuzzCommand.Create(),
};

try
{
    return await root.Parse(args).InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is InputException or IOException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
