using System.Data.Common;

namespace SomCluster.Cluster.Store;

/// <summary>Runs statements on one connection. Their parameters are named @p0, @p1 and so on.</summary>
internal sealed class SqlSession(DbConnection connection, DbTransaction? transaction, CancellationToken cancellation)
{
    /// <summary>Whether the transaction is to be rolled back, and not committed.</summary>
    public bool Abandoned { get; set; }

    /// <summary>Runs a statement, and returns the number of rows that it changed.</summary>
    public async Task<int> ExecuteAsync(string sql, params object?[] values)
    {
        await using var command = Command(sql, values);
        return await command.ExecuteNonQueryAsync(cancellation);
    }

    public async Task<List<T>> QueryAsync<T>(string sql, Func<DbDataReader, T> read, params object?[] values)
    {
        await using var command = Command(sql, values);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        var rows = new List<T>();
        while (await reader.ReadAsync(cancellation))
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    /// <summary>The number in the first row, or null if there is no row.</summary>
    public async Task<long?> NumberAsync(string sql, params object?[] values) =>
        (await QueryAsync(sql, row => (long?)row.GetInt64(0), values)).FirstOrDefault();

    private DbCommand Command(string sql, object?[] values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        command.Transaction = transaction;
        foreach (var (index, value) in values.Index())
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = $"p{index}";

            // PostgreSQL refuses a NUL in text.
            parameter.Value = value is string text ? text.Replace('\0', '\uFFFD') : value ?? DBNull.Value;
            command.Parameters.Add(parameter);
        }

        return command;
    }
}
