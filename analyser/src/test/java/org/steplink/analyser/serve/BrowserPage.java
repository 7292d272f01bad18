package org.steplink.analyser.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.steplink.analyser.testing.Chromium;

/** What a person does in Neo4j Browser. */
record BrowserPage(Chromium chromium) {
  private static final By NODES = By.cssSelector("svg g.node circle.b-outline");

  void logIn(Server server) {
    chromium.driver().get(server.browserAddress());
    find(testId("password")).sendKeys(server.password());
    find(testId("username")).sendKeys(server.user());
    find(testId("connect")).click();
  }

  /** Pages on to a query's slide in the guide, which opened by itself, and runs the query. */
  void runFromGuide(String name) {
    find(By.xpath("//h3[.='steplink']"));
    chromium.screenshot("guide");
    By title = By.xpath("//h3[.='" + name + "']");
    while (chromium.driver().findElements(title).isEmpty()) {
      find(testId("nextSlide")).click();
    }
    find(By.xpath("//pre[contains(., 'MATCH')]")).click();
    find(By.xpath("//*[@id='monaco-main-editor'][contains(., 'MATCH')]"));
    find(testId("editor-Run")).click();
  }

  List<String> nodeColours() {
    find(NODES);
    return chromium.driver().findElements(NODES).stream()
        .map(node -> node.getDomAttribute("fill"))
        .toList();
  }

  /** The hosts of the page's requests, apart from those that its content policy stopped. */
  Set<String> hostsTried() throws IOException {
    ObjectMapper json = new ObjectMapper();
    Map<String, String> urls = new HashMap<>();
    for (LogEntry entry : chromium.driver().manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = json.readTree(entry.getMessage()).at("/message/params");
      String url = event.at("/request/url").asText();
      if (url.startsWith("http")) {
        urls.put(event.path("requestId").asText(), url);
      } else if (event.path("blockedReason").asText().equals("csp")) {
        urls.remove(event.path("requestId").asText());
      }
    }
    return urls.values().stream().map(url -> URI.create(url).getHost()).collect(Collectors.toSet());
  }

  private WebElement find(By what) {
    try {
      return chromium.await(ExpectedConditions.elementToBeClickable(what));
    } catch (TimeoutException e) {
      throw new AssertionError(
          "no " + what + " in " + chromium.screenshot("browser-failed") + chromium.consoleErrors(),
          e);
    }
  }

  private static By testId(String id) {
    return By.cssSelector("[data-testid='" + id + "']");
  }
}
