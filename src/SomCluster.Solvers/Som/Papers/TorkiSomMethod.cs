namespace SomCluster.Solvers.Som;

/// <summary><c>torki-som</c>.</summary>
internal sealed class TorkiSomMethod : SomMethod
{
    public override string Name => "torki-som";

    public override string Summary => "Torki, Somhom and Enkawa's SOM, with a bias against loaded routes.";

    protected override Features Honours => SomRules.Heeded;

    protected override IEnumerable<RecipeSetting> Numbers => [.. base.Numbers, .. BiasNumbers];

    protected override SomRecipe Recipe(int places) => SomRecipes.Torki;

    protected override SomRecipe Printed(int places) => PrintedRecipes.Torki;
}
