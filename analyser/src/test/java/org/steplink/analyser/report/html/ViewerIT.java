package org.steplink.analyser.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.steplink.analyser.testing.Chromium;

/** The pages in headless Chromium, opened as files. */
class ViewerIT {
  private static final String SELECTED_FACE = "b > 150 && g > r + 40 && b > g + 50 && r > 40";
  private static final String SELECTED_LINE = "r < 10 && b > 190 && g < 90";
  private static final String BROKEN_LINE = "r > 180 && g < 50 && b < 50";
  private static final String OLD_EDGE = "r > 150 && b > 140 && g < 70";
  private static final String TINTED_FACE = "r > 180 && g > 130 && b < 85";
  private static final String BALLOON = "r < 40 && g > 95 && g < 125 && Math.abs(g - b) < 6";
  private static final String SUSPECT_FACE = "r > 180 && r > g + 90 && b > g + 25";
  private static final String UNCONTROLLED_FACE = "r > 70 && g > r + 40 && g > b && b > r + 30";
  private static final String ANYTHING = "true";

  private static Chromium browser;

  @BeforeAll
  static void start() {
    browser = Chromium.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void madeNoErrorAndNoRequest() {
    assertThat(browser.consoleErrors()).isEmpty();
    assertThat(browser.driver().manage().logs().get(LogType.PERFORMANCE).getAll())
        .extracting(LogEntry::getMessage)
        .filteredOn(
            event ->
                event.contains("\"Network.requestWillBeSent\"")
                    && event.contains("\"documentURL\":\"file:"))
        .isNotEmpty()
        .allMatch(event -> event.matches(".*\"url\":\"file:[^\"]*\\.html\".*"))
        .noneMatch(event -> event.contains("\"url\":\"http"));
  }

  @Test
  void aClickOnARowLightsItsCalloutAndFaces() throws IOException {
    open("bracket-broken");
    assertThat(pixels(BROKEN_LINE)).isGreaterThan(500);
    assertThat(pixels(SELECTED_FACE) + pixels(SELECTED_LINE)).isZero();

    row("dimension", "⌀20").click();

    assertThat(find(".caption").getText()).endsWith("its callout, 1 geometry item");
    assertThat(pixels(SELECTED_FACE)).isGreaterThan(1_000);
    assertThat(pixels(SELECTED_LINE)).isGreaterThan(300);
    browser.screenshot("report-bracket");
  }

  @Test
  void turnsToAFaceThatLayOutOfSightUnlessToldNotTo() throws IOException {
    open("bracket");
    find(".follow").click();
    row("tolerance", "flatness").click();
    long behind = pixels(SELECTED_FACE);
    find(".follow").click();
    row("tolerance", "flatness").click();
    assertThat(pixels(SELECTED_FACE)).isGreaterThan(behind + 20_000);
    assertThat(pixels(SELECTED_LINE)).isGreaterThan(300);
  }

  @Test
  void showsASuggestedFaceAndOffersItsCommand() throws IOException {
    open("bracket-broken");
    String card = ".card[data-row='" + Pages.BROKEN.id("wall thickness") + "'] ";
    find(card + ".candidate").click();
    assertThat(pixels(TINTED_FACE)).isGreaterThan(5_000);
    browser.screenshot("report-candidate");
    find(card + ".copy").click();
    assertThat(browser.driver().executeScript("return getSelection().toString()"))
        .asString()
        .startsWith("steplink repair ")
        .contains(
            "--accept %d=%d --write"
                .formatted(Pages.BROKEN.id("wall thickness"), Pages.BROKEN.id("wall front face")));
  }

  @Test
  void numbersTheCalloutsInBalloons() throws IOException {
    open("bracket");
    assertThat(pixels(BALLOON)).isGreaterThan(300);
    find(".numbers").click();
    assertThat(pixels(BALLOON)).isZero();
  }

  @Test
  void findsAFrameByItsWordsAndItsCallout() throws IOException {
    open("bracket-broken");
    find("[type=search]").sendKeys("position diameter 0.25");
    assertThat(shownKinds()).containsExactly("tolerance");
    find("[type=search]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "wall thickness");
    assertThat(shownKinds()).containsExactly("dimension");
  }

  @Test
  void opensABatchAtTheFileThatTheAddressNames() throws IOException {
    browser.driver().get("about:blank");
    browser.driver().get(Pages.path("batch").toUri() + "#file-2");
    awaitPicture();
    assertThat(find("#file-2 [data-painted]").isDisplayed()).isTrue();
  }

  @Test
  void aClickOnAFaceSelectsItsRow() throws IOException {
    open("bracket");
    find(".views").sendKeys("Bottom");

    find("canvas").click();

    assertThat(find("tr[aria-current]").getDomAttribute("data-geometry").split(" "))
        .contains(String.valueOf(Pages.WHOLE.id("bottom face")));
  }

  @Test
  void marksSuspectFacesAndTintsTheUncontrolledOnRequest() throws IOException {
    Pages.writeWrongFace();
    open("wrong-face");
    assertThat(pixels(SUSPECT_FACE)).isGreaterThan(1_000);
    long before = pixels(UNCONTROLLED_FACE);

    find(".uncontrolled").click();

    assertThat(pixels(UNCONTROLLED_FACE)).isGreaterThan(before + 1_000);
    assertThat(find(".key.free").isDisplayed()).isTrue();
  }

  @Test
  void worksByKeyboard() throws IOException {
    open("bracket-broken");

    new Actions(browser.driver()).sendKeys("/datum c", Keys.TAB, "broken").perform();
    assertThat(shownKinds()).containsExactly("datum");

    find("tr[tabindex='0']").sendKeys(Keys.END, Keys.ARROW_UP);
    assertThat(find(".card.current h3").getText()).contains("datum C");
    new Actions(browser.driver()).sendKeys(Keys.ESCAPE).perform();
    assertThat(browser.driver().findElements(By.cssSelector("[aria-current]"))).isEmpty();

    find("[type=search]").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
    assertThat(shownKinds()).containsExactly("dimension", "dimension", "dimension", "datum");
    find("th:nth-child(2) button").sendKeys(Keys.ENTER);
    assertThat(shownKinds()).containsExactly("datum", "dimension", "dimension", "dimension");

    find(".views").sendKeys("Isometric");
    long fitted = pixels(ANYTHING);
    find("canvas").sendKeys("+++");
    browser.await(driver -> pixels(ANYTHING) > 2 * fitted);
  }

  @Test
  void turnsWhenDragged() throws IOException {
    open("bracket");
    long before = pixels(ANYTHING);

    new Actions(browser.driver()).dragAndDropBy(find("canvas"), 0, -70).perform();

    browser.await(driver -> Math.abs(pixels(ANYTHING) - before) > before / 10);
  }

  @Test
  void fitsThePartThoughAnItemLiesFarAway() throws IOException {
    open("bracket");
    long plain = pixels(ANYTHING);

    open("stray");

    assertThat(pixels(ANYTHING)).isBetween(plain * 8 / 10, plain * 12 / 10);
    assertThat(find(".hint").getText()).contains("Far outside the fitted view: 2.");
  }

  @Test
  void showsHostileNamesAsText() throws IOException {
    open("hostile");

    assertThat(find(".views").getText()).contains(Pages.HOSTILE);
    assertThat(find("tbody").getText()).contains(Pages.HOSTILE);
  }

  @Test
  void laysTheOldRevisionOverTheNew() throws IOException {
    open("diff-to-bracket-rev-b");
    assertThat(pixels(OLD_EDGE)).isGreaterThan(100);
    assertThat(pixels(TINTED_FACE)).isGreaterThan(1_000);
    browser.screenshot("report-diff");

    open("diff-to-bracket");
    assertThat(pixels(OLD_EDGE) + pixels(TINTED_FACE)).isZero();
  }

  @Test
  void marksWhatAnImpactAskedAbout() throws IOException {
    open("impact");

    assertThat(pixels(TINTED_FACE)).isGreaterThan(1_000);
    assertThat(shownKinds()).containsOnly("dimension", "tolerance");
    browser.screenshot("report-impact");
  }

  @Test
  void opensAFileOfABatchFromTheOverview() throws IOException {
    load("batch");
    assertThat(find(".report").isDisplayed()).isFalse();

    browser.driver().findElement(By.partialLinkText("drawing.stp")).click();
    awaitPicture();
    row("dimension", "THRU").click();

    assertThat(find(".overview").isDisplayed()).isFalse();
    assertThat(pixels(SELECTED_LINE)).isGreaterThan(300);
  }

  @Test
  void printsThePictureAndEveryRow() throws IOException {
    open("bracket-broken");
    browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    try {
      assertThat(find(".tools").isDisplayed()).isFalse();
      assertThat(find("canvas").getSize().getHeight()).isGreaterThan(300);
      assertThat(find(".scroll").getSize().getHeight())
          .isGreaterThanOrEqualTo(find("table").getSize().getHeight());
    } finally {
      browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    }
  }

  private static void load(String page) throws IOException {
    browser.driver().get(Pages.path(page).toUri().toString());
  }

  private static void open(String page) throws IOException {
    load(page);
    awaitPicture();
  }

  private static void awaitPicture() {
    browser.await(driver -> !driver.findElements(By.cssSelector("[data-painted]")).isEmpty());
  }

  private static WebElement find(String selector) {
    return browser.driver().findElement(By.cssSelector(selector));
  }

  private static WebElement row(String kind, String text) {
    String path =
        "//section[.//*[@data-painted]]//tr[@data-kind='%s'][contains(@data-words, '%s')]";
    return browser.driver().findElement(By.xpath(path.formatted(kind, text)));
  }

  private static List<String> shownKinds() {
    return browser.driver().findElements(By.cssSelector("tr[data-kind]:not([hidden])")).stream()
        .map(row -> row.getDomAttribute("data-kind"))
        .toList();
  }

  /** How many opaque pixels of the picture pass a test of their r, g and b, at 1.5 to the pixel. */
  private static long pixels(String test) {
    String script =
        """
        const canvas = document.querySelector('[data-painted] canvas');
        const copy = new OffscreenCanvas(canvas.clientWidth * 1.5, canvas.clientHeight * 1.5).getContext('2d');
        copy.drawImage(canvas, 0, 0, copy.canvas.width, copy.canvas.height);
        const data = copy.getImageData(0, 0, copy.canvas.width, copy.canvas.height).data;
        let count = 0;
        for (let i = 0; i < data.length; i += 4) {
          const r = data[i], g = data[i + 1], b = data[i + 2];
          if (data[i + 3] > 200 && %s) count++;
        }
        return count;
        """;
    return (Long) browser.driver().executeScript(script.formatted(test));
  }
}
