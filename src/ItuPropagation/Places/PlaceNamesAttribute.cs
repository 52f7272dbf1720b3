using System.Collections;
using System.Management.Automation.Language;
using ItuPropagation.Places;

namespace ItuPropagation.Commands;

/// <summary>Completes the names of towns with Tab. Every position parameter has it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PlaceNamesAttribute() : ArgumentCompleterAttribute(typeof(PlaceCompleter))
{
    private sealed class PlaceCompleter : IArgumentCompleter
    {
        private const int MostShown = 40;

        public IEnumerable<CompletionResult> CompleteArgument(
            string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
        {
            string typed = wordToComplete.Trim('\'', '"');
            bool startsCoordinates = typed.Length > 0 && !typed.Any(char.IsLetter);
            if (startsCoordinates)
            {
                return [];
            }

            return PlaceSearch.Completions(typed).Take(MostShown).Select(place => Completion(place.Text, place.Town));
        }

        private static CompletionResult Completion(string text, Town town)
        {
            string quoted = $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";
            string tip = InvariantText.Of($"{PlaceLabel.Of(town)}, {town.Population:N0} people");
            return new CompletionResult(quoted, text, CompletionResultType.ParameterValue, tip);
        }
    }
}
