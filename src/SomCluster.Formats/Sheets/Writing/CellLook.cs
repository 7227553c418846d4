namespace SomCluster.Formats.Sheets;

/// <summary>The formats in styles.xml, by their places there.</summary>
internal enum CellLook
{
    Text = 1,
    Number,
    Link,
    Heading,
    Title,
    Remark,
}
