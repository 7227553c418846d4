using System.Data;
using System.Data.Common;
using System.Net.Sockets;

namespace SomCluster.Cluster.Store;

/// <summary>Gives each call to a database a connection and a deadline, and turns its failures into ours.</summary>
internal sealed class SqlGateway(Database database, TimeSpan timeout) : IAsyncDisposable
{
    /// <summary>The slowest transfer, in bytes a second, that is not taken for a failure.</summary>
    private const double SlowestTransfer = 2e6;

    /// <summary>Writes take turns here, since SQLite would make them poll for its lock.</summary>
    private readonly SemaphoreSlim writing = new(1);

    /// <summary>Until the store has been opened, a refusal is the operator's mistake. Later it may pass.</summary>
    public bool Opened { get; set; }

    public Task<T> ReadAsync<T>(Func<SqlSession, Task<T>> work, long bytes, CancellationToken cancellation) =>
        CallAsync(
            (limit, deadline) => UseConnectionAsync(
                connection => work(new SqlSession(connection, null, deadline)), () => true, limit, deadline),
            null,
            bytes,
            cancellation);

    /// <summary>Does the work in one transaction.</summary>
    public Task<T> WriteAsync<T>(Func<SqlSession, Task<T>> work, long bytes, CancellationToken cancellation) =>
        CallAsync((limit, deadline) => TransactAsync(work, limit, deadline), writing, bytes, cancellation);

    public ValueTask DisposeAsync() => database.DisposeAsync();

    private Task<T> TransactAsync<T>(Func<SqlSession, Task<T>> work, TimeSpan limit, CancellationToken deadline)
    {
        var committing = false;
        return UseConnectionAsync(CommitAsync, () => !committing, limit, deadline);

        // After a failure, closing the connection rolls the transaction back.
        async Task<T> CommitAsync(DbConnection connection)
        {
            var transaction = await database.BeginWriteAsync(connection, deadline);
            var session = new SqlSession(connection, transaction, deadline);
            var answer = await work(session);
            committing = true;
            await (session.Abandoned ? transaction.RollbackAsync(deadline) : transaction.CommitAsync(deadline));
            return answer;
        }
    }

    /// <summary>A pooled connection may have died with a server that is back by now, so it gets a second try.</summary>
    private async Task<T> UseConnectionAsync<T>(
        Func<DbConnection, Task<T>> use, Func<bool> repeatable, TimeSpan limit, CancellationToken deadline)
    {
        await using (var connection = await database.ConnectAsync(limit, deadline))
        {
            try
            {
                return await use(connection);
            }
            catch (DbException) when (connection.State != ConnectionState.Open && repeatable())
            {
                database.DropConnections();
            }
        }

        await using var fresh = await database.ConnectAsync(limit, deadline);
        return await use(fresh);
    }

    private async Task<T> CallAsync<T>(
        Func<TimeSpan, CancellationToken, Task<T>> call,
        SemaphoreSlim? turn,
        long bytes,
        CancellationToken cancellation)
    {
        var limit = timeout + TimeSpan.FromSeconds(bytes / SlowestTransfer);
        using var timer = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timer.CancelAfter(limit);

        // Npgsql blocks whoever cancels it for as long as the server is silent, so it is told apart, and not awaited.
        var driver = new CancellationTokenSource();
        try
        {
            await (turn?.WaitAsync(timer.Token) ?? Task.CompletedTask);
            try
            {
                // SQLite's driver blocks, even in its asynchronous methods, and the caller may be an actor.
                return await Task.Run(() => call(limit, driver.Token), timer.Token).WaitAsync(timer.Token);
            }
            finally
            {
                _ = driver.CancelAsync();
                turn?.Release();
            }
        }
        catch (Exception failure) when (IsOutage(failure))
        {
            cancellation.ThrowIfCancellationRequested();
            database.DropConnections();
            var cause = timer.IsCancellationRequested
                ? $"no answer in {limit.TotalSeconds:0.#} s."
                : database.Explain(failure);
            throw !Opened && database.IsMisconfigured(failure)
                ? new InputException($"The job store ({database.Description}) cannot be used: {cause}")
                : new StoreUnavailableException($"The job store ({database.Description}) is unavailable: {cause}");
        }
    }

    private static bool IsOutage(Exception failure) =>
        failure is DbException or IOException or SocketException or TimeoutException or OperationCanceledException
            or InvalidOperationException;
}
