package org.geoshepard.spark;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.terrain.Derivative;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.tile.Mosaic;
import org.geoshepard.spark.tile.Product;

/** Every path that a run writes to. */
record Outputs(Map<Product, Mosaic> mosaics, Optional<Path> report) {

    /** Fails unless each output has a usable path of its own. */
    static Outputs of(DemRequest request, HadoopFiles fs) {
        Map<Product, Mosaic> mosaics = new EnumMap<>(Product.class);
        Set<Path> taken = new HashSet<>();
        for (Product product : Product.values()) {
            request.text(product.input).ifPresent(name -> {
                Mosaic mosaic = Mosaic.at(product.input, fs.qualified(new Path(name)));
                if (!taken.add(fs.canonical(mosaic.folder()))) {
                    throw new BadInputException("%s needs a name of its own, not \"%s\".", product.input, name);
                }
                mosaic.checkPaths(fs);
                mosaics.put(product, mosaic);
            });
        }
        if (!mosaics.containsKey(Product.DEM)) {
            throw new BadInputException("output is missing. Give a name that ends in .vrt.");
        }
        Optional<Path> report = request.text(DemRequest.REPORT).map(name -> fs.qualified(new Path(name)));
        report.ifPresent(file -> {
            Path canonical = fs.canonical(file);
            if (file.getName().equals("-")
                    || taken.contains(canonical)
                    || new Outputs(mosaics, Optional.empty()).replaceable(fs).test(canonical)
                    || fs.status(file).filter(FileStatus::isDirectory).isPresent()) {
                throw new BadInputException("report needs a file of its own, not \"%s\".", HadoopFiles.nameOf(file));
            }
        });
        return new Outputs(mosaics, report);
    }

    Mosaic mosaicOf(Product product) {
        return Objects.requireNonNull(mosaics.get(product));
    }

    Set<Derivative> derivatives() {
        return mosaics.keySet().stream()
                .flatMap(product -> product.derivative().stream())
                .collect(Collectors.toSet());
    }

    Path indexFolder() {
        return new Path(workFolder(), "index");
    }

    Path checkpointOf(Product product) {
        return new Path(workFolder(), product.title() + ".checkpoint");
    }

    private Path workFolder() {
        return mosaicOf(Product.DEM).folder().suffix(".work");
    }

    /** Fails if the run could replace or delete any of these files. */
    void requireApartFrom(Stream<Path> inputs, HadoopFiles fs) {
        Predicate<Path> replaceable = replaceable(fs);
        inputs.filter(input -> replaceable.test(fs.canonical(input)))
                .findFirst()
                .ifPresent(input -> {
                    throw new BadInputException(
                            "%s is an input, and writing the outputs could replace or delete it. Give the outputs other names, or move it.",
                            HadoopFiles.nameOf(input));
                });
    }

    /** Tests canonical paths. */
    private Predicate<Path> replaceable(HadoopFiles fs) {
        Set<Path> files = Stream.of(
                        mosaics.values().stream().map(Mosaic::vrt),
                        mosaics.keySet().stream().map(this::checkpointOf),
                        report.stream())
                .flatMap(paths -> paths.map(fs::canonical))
                .collect(Collectors.toSet());
        Path index = fs.canonical(indexFolder());
        return file -> files.contains(file)
                || index.equals(file.getParent())
                || mosaics.values().stream().anyMatch(mosaic -> mosaic.mayReplace(file, fs));
    }
}
