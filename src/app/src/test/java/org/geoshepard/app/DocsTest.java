package org.geoshepard.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the relative links, anchors and pictures of every Markdown file. */
class DocsTest {
    private static final Path ROOT = Path.of(System.getProperty("geoshepard.root"));
    private static final Set<String> GENERATED_FOLDERS = Set.of(".git", "target", "node_modules", "demo-output");

    private static final Pattern FENCED_CODE = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern INLINE_CODE = Pattern.compile("`[^`]*`");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    /** The target of an inline link or picture, unless it starts with a URL scheme. */
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)");

    @Test
    void everyRelativeLinkResolves() throws IOException {
        List<Path> pages = pagesIn(ROOT);
        assertThat(pages).contains(ROOT.resolve("README.md"), ROOT.resolve("docs/tutorial.md"));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            brokenLinks(page).forEach(link -> broken.add(ROOT.relativize(page) + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void readmeLinksEveryPageOfTheManual() throws IOException {
        List<Path> linked =
                links(ROOT.resolve("README.md")).stream().map(ROOT::resolve).toList();
        assertThat(linked).containsAll(pagesIn(ROOT.resolve("docs")));
    }

    @Test
    void findsMissingFilesAnchorsAndPictures(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), """
                # The `auto` method, again
                ## Twice
                ## Twice
                [good](#the-auto-method-again) [good](page.md#twice-1) [external](https://example.org/x) `[code](x.md)`
                [file](gone.md) [anchor](page.md#gone) ![picture](gone.png) [not a heading](#comment)
                ```sh
                # comment
                [code](x.md)
                ```
                """);
        assertThat(brokenLinks(page)).containsExactly("gone.md", "page.md#gone", "gone.png", "#comment");
    }

    private static List<Path> pagesIn(Path folder) throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (Files.isDirectory(entry) && !GENERATED_FOLDERS.contains(name)) {
                    pages.addAll(pagesIn(entry));
                } else if (name.endsWith(".md")) {
                    pages.add(entry);
                }
            }
        }
        return pages;
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : links(page)) {
            String[] fileAndAnchor = link.split("#", 2);
            Path target = fileAndAnchor[0].isEmpty() ? page : page.resolveSibling(fileAndAnchor[0]);
            boolean hasAnchor = fileAndAnchor.length == 2;
            if (!Files.exists(target) || (hasAnchor && !anchors(target).contains(fileAndAnchor[1]))) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static List<String> links(Path page) throws IOException {
        return matches(RELATIVE_LINK, INLINE_CODE.matcher(prose(page)).replaceAll(""));
    }

    /** As GitHub derives them from the headings: a repeated one gets the suffix -1, then -2. */
    private static Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        for (String heading : matches(HEADING, prose(page))) {
            String slug = heading.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String anchor = slug;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = slug + "-" + repeat;
            }
        }
        return anchors;
    }

    private static String prose(Path page) throws IOException {
        return FENCED_CODE.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
