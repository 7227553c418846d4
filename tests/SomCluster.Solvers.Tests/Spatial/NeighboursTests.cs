using SomCluster.Solvers.Spatial;

namespace SomCluster.Solvers.Tests;

public class NeighboursTests
{
    [Theory]
    [InlineData("plane", 100)]
    [InlineData("two depots", 100)]
    [InlineData("matrix", 40)]
    [InlineData("one-way", 40)]
    [InlineData("gaps", 12)]
    [InlineData("plane", 4)]
    [InlineData("plane", 1)]
    public void A_list_holds_the_other_stops_that_are_nearest_there_and_back(string kind, int stops)
    {
        var problem = TourProblems.Of(kind, stops, seed: 1);

        var neighbours = Neighbours.Of(problem, 10);

        Assert.Equal(Math.Min(10, stops - 1), neighbours.Count);
        for (var place = 0; place < problem.PlaceCount; place++)
        {
            double Trip(int stop) => problem.Distance(place, stop) + problem.Distance(stop, place);
            var (others, list) = (problem.Stops.Except([place]).ToList(), neighbours[place].ToArray());
            Assert.Equal(others.Select(Trip).Order().Take(neighbours.Count), list.Select(Trip));
            Assert.Equal(list, list.Intersect(others));
        }
    }
}
