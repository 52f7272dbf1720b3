using ItuPropagation.Tools.BuiltInModel;
using ItuPropagation.Tools.Charts;
using ItuPropagation.Tools.Formats;
using ItuPropagation.Tools.Geodesy;
using ItuPropagation.Tools.Help;
using ItuPropagation.Tools.Places;
using ItuPropagation.Tools.Solar;
using ItuPropagation.Tools.Times;
using ItuPropagation.Tools.Today;

try
{
    switch (args)
    {
        case ["module", var root]:
            HelpWriter.Write(Path.Combine(root, "en-US", "ItuPropagation.dll-Help.xml"));
            FormatWriter.Write(Path.Combine(root, "src", "ItuPropagation"), Path.Combine(root, "bin", "ItuPropagation.Format.ps1xml"));
            return 0;
        case ["land-mask", var coastlines, var lakes, var mask]:
            LandMaskGenerator.Write(coastlines, lakes, mask);
            return 0;
        case ["base-map", var countries, var distFolder, var outlines]:
            OutlineGenerator.Write(countries, distFolder, outlines);
            return 0;
        case ["built-in-model", var ituData, var model]:
            BuiltInModelWriter.Write(ituData, model);
            return 0;
        case ["sunspot-cycles", var silso, var cycles]:
            SunspotCycleFit.Write(silso, cycles);
            return 0;
        case ["towns", var cities, var towns]:
            GazetteerGenerator.Write(cities, towns);
            return 0;
        case ["magnetic-model", var models, var model]:
            MagneticModelGenerator.Write(models, model);
            return 0;
        case ["zone-names", var library, var names]:
            ZoneNameGenerator.Write(library, names);
            return 0;
        default:
            Console.Error.WriteLine("Usage: module <repository>    writes the help and the format file");
            Console.Error.WriteLine("       land-mask <land-10m.json> <folder of lakes> <LandMask.bin>    writes the mask of land and water");
            Console.Error.WriteLine("       base-map <countries-10m.json> <dist folder> <Outlines.bin>    writes the base map");
            Console.Error.WriteLine("       built-in-model <folder of ITU's data> <built-in-model.txt>    fits the built-in HF model");
            Console.Error.WriteLine("       sunspot-cycles <SN_ms_tot_V2.0.csv> <sunspot-cycles.txt>    fits the sunspot estimate");
            Console.Error.WriteLine("       towns <cities500.txt> <Towns.bin>    writes the gazetteer");
            Console.Error.WriteLine("       magnetic-model <folder of wmm-*.json> <magnetic-model.txt>    writes the field of each epoch");
            Console.Error.WriteLine("       zone-names <TimeZoneConverter.dll> <zone-names.txt>    pairs the names of time zones");
            return 2;
    }
}
catch (InvalidDataException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
