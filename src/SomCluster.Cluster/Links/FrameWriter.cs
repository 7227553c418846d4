using Google.Protobuf;
using SomCluster.Cluster.Protocol;

namespace SomCluster.Cluster.Links;

/// <summary>Cuts messages into frames, and holds back what the other end has not yet made room for.</summary>
internal sealed class FrameWriter
{
    /// <summary>Akka drops a message of more than 128,000 bytes.</summary>
    public const int FrameBytes = 100_000;

    /// <summary>
    /// The most that is unacknowledged, and so the most that a heartbeat on the same socket waits behind.
    /// </summary>
    public const int WindowBytes = 1_000_000;

    private readonly Queue<Frame> waiting = new();

    public long Sent { get; private set; }

    public long Acknowledged { get; set; }

    public void Add(object message)
    {
        var (header, blob) = LinkCodec.Encode(message);
        waiting.Enqueue(new Frame { HeaderLength = header.Length, BlobLength = blob.Length, Data = Piece(header, 0) });
        Cut(header, FrameBytes);
        Cut(blob, 0);
    }

    /// <summary>The next frame to send, or null when there is none or the window is full.</summary>
    public Frame? Next()
    {
        if (Sent - Acknowledged >= WindowBytes || !waiting.TryDequeue(out var frame))
        {
            return null;
        }

        frame.Offset = Sent;
        Sent += frame.Data.Length;
        return frame;
    }

    private static ByteString Piece(ReadOnlyMemory<byte> bytes, int start) =>
        UnsafeByteOperations.UnsafeWrap(bytes.Slice(start, Math.Min(FrameBytes, bytes.Length - start)));

    private void Cut(ReadOnlyMemory<byte> bytes, int from)
    {
        for (var start = from; start < bytes.Length; start += FrameBytes)
        {
            waiting.Enqueue(new Frame { Data = Piece(bytes, start) });
        }
    }
}
