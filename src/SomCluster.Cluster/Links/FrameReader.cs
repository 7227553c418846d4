using SomCluster.Cluster.Protocol;

namespace SomCluster.Cluster.Links;

/// <summary>Puts frames together into messages.</summary>
internal sealed class FrameReader
{
    private byte[] header = [];
    private byte[] blob = [];
    private long filled;

    public long Received { get; private set; }

    /// <summary>Whether a frame comes straight after the last. If not, one was lost.</summary>
    public bool Expects(Frame frame) => frame.Offset == Received;

    /// <summary>Takes the next frame, and gives the message that it completes, if any.</summary>
    public object? Add(Frame frame)
    {
        var data = frame.Data.Span;
        Received += data.Length;
        if (data.IsEmpty)
        {
            return null;
        }

        if (frame.HeaderLength > 0)
        {
            if (frame.HeaderLength == data.Length && frame.BlobLength == 0)
            {
                return LinkCodec.Decode(data, []);
            }

            (header, blob, filled) = (new byte[frame.HeaderLength], new byte[frame.BlobLength], 0);
        }

        data.CopyTo(filled < header.Length ? header.AsSpan((int)filled) : blob.AsSpan((int)(filled - header.Length)));
        filled += data.Length;
        if (filled < (long)header.Length + blob.Length)
        {
            return null;
        }

        var message = LinkCodec.Decode(header, blob);
        (header, blob) = ([], []);
        return message;
    }
}
