package org.geoshepard.io.flag;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;

/** The entries of a folder, or those that match a pattern with {@code *}, {@code **}, {@code ?}, brackets or braces. */
final class Glob {

    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private final Path base;
    private final PathMatcher matcher;
    private final int depth;

    private Glob(Path base, String pattern) {
        this.base = base;
        // As in a shell, **/ also matches no folder at all.
        this.matcher = base.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", "{,**/}"));
        this.depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
    }

    static boolean isPattern(String text) {
        return WILDCARD.matcher(text).find() && !text.contains("://") && !new File(text).exists();
    }

    static Glob ofFolder(Path folder) {
        return new Glob(folder, "*");
    }

    static Glob parse(String text) {
        String pattern = text.replace(File.separatorChar, '/').replaceFirst("/+$", "");
        int start = pattern.lastIndexOf('/') + 1;
        while (start > 0 && isPattern(pattern.substring(0, start))) {
            start = pattern.lastIndexOf('/', start - 2) + 1;
        }
        try {
            return new Glob(Path.of(pattern.substring(0, start)), pattern.substring(start));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("%s is not a file, or a valid pattern. Check its brackets and braces.", text);
        }
    }

    /** Whether a file, which need not exist, would be listed. */
    boolean covers(Path file) {
        Path root = base.toAbsolutePath().normalize();
        Path absolute = file.toAbsolutePath().normalize();
        return absolute.startsWith(root) && matches(root.relativize(absolute));
    }

    private boolean matches(Path relative) {
        String name = relative.toString().replace(File.separatorChar, '/');
        boolean isHidden = ("/" + name).matches("(?s).*/(\\.|__MACOSX|~\\$).*");
        return !name.isEmpty() && !isHidden && matcher.matches(relative);
    }

    /** Files and folders in order of name, without hidden ones. */
    List<Path> list() throws IOException {
        if (!Files.isDirectory(base)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(path -> matches(base.relativize(path))).sorted().toList();
        }
    }
}
