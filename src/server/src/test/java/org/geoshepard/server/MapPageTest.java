package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.io.RasterFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The map page in headless Chromium. Screenshots are left in {@code target/maps}. */
@Tag("slow")
class MapPageTest {
    @RegisterExtension
    static final ServerUnderTest SERVER = new ServerUnderTest();

    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    @BeforeEach
    void open() {
        if (browser == null) {
            browser = launch();
        }
        browser.get(SERVER.client().base() + "www/geoshepard/index.html");
        await(() -> element("#run").isEnabled());
    }

    private static ChromeDriver launch() {
        Path chromium = Programs.require("Chromium", Programs.onPath("chromium"));
        Path driver = Programs.require("ChromeDriver", Programs.onPath("chromedriver"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900")
                // Only the server's host name resolves, which shows that the page needs no internet.
                .addArguments(
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE "
                                + SERVER.client().base().getHost())
                .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.toFile())
                        .build(),
                options);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    private static WebElement element(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static String text(String selector) {
        return element(selector).getText();
    }

    private static void await(BooleanSupplier condition) {
        new WebDriverWait(browser, Duration.ofMinutes(1), Duration.ofMillis(200)).until(unused -> {
            assertThat(browser.findElements(By.cssSelector("#status.failed")).stream()
                            .map(WebElement::getText))
                    .isEmpty();
            return condition.getAsBoolean();
        });
    }

    private static void pick(String layer) {
        browser.findElement(By.xpath("//ul/li/button[contains(., '" + layer + "')]"))
                .click();
        await(() -> text("#shown").endsWith(layer));
    }

    private static void run(String result) {
        element("#run").click();
        await(() -> text("#shown").equals(result));
    }

    /** Clicks at a pixel offset from the centre of the map, and returns the text of the pop-up. */
    private static String click(int right, int down, String awaited) {
        browser.findElements(By.className("leaflet-popup-close-button")).forEach(WebElement::click);
        new Actions(browser).moveToElement(element("#map"), right, down).click().perform();
        await(() -> text(".leaflet-popup-pane").contains(awaited));
        return text(".leaflet-popup-content");
    }

    private static double number(String table, String row) {
        Matcher value = Pattern.compile("(?m)^" + row + "\\s+(\\S+)").matcher(table);
        assertThat(value.find()).as(table).isTrue();
        return Double.parseDouble(value.group(1));
    }

    @Test
    void goesFromSamplesToADemToAClickedWatershed() throws IOException {
        pick("jacksboro-spot-heights");
        run("ReconstructDem 1");
        assertThat(text("#ticks").lines().map(Double::valueOf))
                .hasSize(3)
                .isSorted()
                .allMatch(tick -> tick > 230 && tick < 1100);
        String cell = click(-100, 60, "Value");
        double[] truth = RasterFiles.read(Requests.ROOT.resolve("testdata/jacksboro-dem.tif"))
                .evaluate(new Point2D.Double(number(cell, "x"), number(cell, "y")), (double[]) null);
        // Three times the error of interpolating from a tenth of the cells.
        assertThat(number(cell, "Value")).isCloseTo(truth[0], within(50.0));

        // A second click gives the map's scale, and so the pixel of a river.
        String centre = click(0, 0, "Value");
        int right = (int) Math.round(-100 * (-84.3 - number(centre, "x")) / (number(cell, "x") - number(centre, "x")));
        int down = (int) Math.round(60 * (36.6 - number(centre, "y")) / (number(cell, "y") - number(centre, "y")));
        element("#click-watershed").click();
        double area = number(click(right, down, "Watershed"), "Watershed");
        Files.write(
                Files.createDirectories(Path.of("target/maps")).resolve("page.png"),
                browser.getScreenshotAs(OutputType.BYTES));
        assertThat(area)
                .isCloseTo(
                        SERVER.client()
                                .post(Requests.example("watersheds"))
                                .attribute("area_km2")
                                .getSum(),
                        withinPercentage(20));

        element("#download").click();
        Path download = folder.resolve("Watersheds-1.geojson");
        await(() -> Files.exists(download));
        assertThat(new Response(200, "application/json", Files.readAllBytes(download))
                        .attribute("area_km2")
                        .getSum())
                .isCloseTo(area, withinPercentage(0.1));
        element("#copy").click();
        String copied = element("#request-text").getDomProperty("value");
        OgcSchemas.validate(copied);
        assertThat(SERVER.client().post(copied).attribute("area_km2").getSum()).isCloseTo(area, withinPercentage(0.1));
    }

    @Test
    void gridsAnUploadAndDoesNotRenderItsTextAsMarkup() throws IOException {
        String markup = "<img src=x id=injected>";
        String features = Stream.of("0, 0: 1", "1000, 0: 1.5", "0, 1000: 1.5", "1000, 1000: 1.5", "500, 500: 1.5")
                .map(sample -> sample.split("[,:] ", -1))
                .map(sample -> """
                        {"type": "Feature", "properties": {"note": "%s", "depth": %s},
                         "geometry": {"type": "Point", "coordinates": [%d, %d]}}""".formatted(
                                markup,
                                sample[2],
                                500_000 + Integer.parseInt(sample[0]),
                                5_000_000 + Integer.parseInt(sample[1])))
                .collect(Collectors.joining(","));
        Path file = Files.writeString(
                folder.resolve(markup + ".geojson"),
                "{\"type\": \"FeatureCollection\", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"EPSG:32633\"}}, \"features\": ["
                        + features + "]}");
        element("#upload").sendKeys(file.toString());
        await(() -> text("#shown").equals(markup + ".geojson"));
        assertThat(click(0, 0, "note")).contains(markup);
        element("[name=method]").sendKeys("idw");
        run("ReconstructDem 1");
        assertThat(number(click(0, 1, "Value"), "Value")).isCloseTo(1.5, within(0.01));
        assertThat(browser.findElements(By.id("injected"))).isEmpty();
    }

    @Test
    void buildsItsFormFromTheDescriptionAndShowsAFailure() {
        pick("jacksboro-dem");
        new Select(element("#process")).selectByValue("shepard:DrainageIndex");
        assertThat(new Select(element("[name=index]")).getOptions())
                .map(WebElement::getText)
                .containsExactly("default (twi)", "twi", "spi", "ls", "hand");
        element("[name=threshold]").sendKeys("<b>two");
        element("#run").click();
        new WebDriverWait(browser, Duration.ofMinutes(1)).until(unused -> element("#status.failed"));
        assertThat(text("#status")).contains("threshold must be a number", "\"<b>two\"");
    }

    @Test
    void showsProgressAndCancels() {
        pick("jacksboro-spot-heights");
        element("[name=method]").sendKeys("idw");
        element("[name=outputWidth]").sendKeys("6000");
        element("#run").click();
        await(() -> !element("#progress").getDomProperty("value").equals("0"));
        element("#cancel").click();
        new WebDriverWait(browser, Duration.ofMinutes(1))
                .until(unused -> element("#run").isEnabled());
        assertThat(text("#status")).isEqualTo("Cancelled.");
    }
}
