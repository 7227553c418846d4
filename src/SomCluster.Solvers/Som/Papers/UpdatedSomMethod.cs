namespace SomCluster.Solvers.Som;

/// <summary><c>updated-som</c>.</summary>
internal class UpdatedSomMethod : SomMethod
{
    public override string Name => "updated-som";

    public override string Summary => "Steinhaus, Nasrollahishirazi and Sodhi's SOM without its fuzzy controller.";

    protected override Features Honours => SomRules.Heeded;

    protected override IEnumerable<RecipeSetting> Numbers => [.. base.Numbers, .. BiasNumbers, RecipeSetting.Restricted];

    protected override IEnumerable<RecipeSwitch> Switches => RecipeSwitch.OfSteinhaus;

    protected override SomRecipe Recipe(int places) => SomRecipes.Updated;

    protected override SomRecipe Printed(int places) => PrintedRecipes.Updated;
}
