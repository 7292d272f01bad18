package org.steplink.analyser.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.steplink.analyser.samples.AssemblyFile;
import org.steplink.analyser.samples.AssemblyFile.Part;
import org.steplink.analyser.samples.AssemblyFile.Solid;
import org.steplink.analyser.testing.Chromium;
import org.steplink.analyser.testing.Stored;

class PartTreeIT {
  @Test
  void aPartIsIsolatedAndAClickOnItsFaceSaysWhatDependsOnIt(@TempDir Path temp) {
    AssemblyFile file = new AssemblyFile("stack.stp");
    Part top = file.part("TOP");
    Part disc = file.part("DISC");
    Part pin = file.part("PIN");
    Solid plate = file.cylinder(disc, 60, 0, 10);
    Solid stud = file.cylinder(pin, 10, 0, 40);
    file.place(top, disc, 0, 0, 0);
    file.place(top, pin, 200, 0, 0);
    file.flatness(disc, file.aspect(disc, plate.top()));
    long diameter = file.diameter(pin, file.aspect(pin, stud.side()), 10, 0.1);
    Path page = temp.resolve("stack.html");
    Stored.run("check", Stored.model(file.text(), "stack.stp"), "-o", page.toString());

    try (Chromium browser = Chromium.start()) {
      browser.driver().get(page.toUri().toString());
      browser.await(driver -> driver.findElement(By.className("face-facts")));
      browser.driver().findElement(By.cssSelector(".parts [data-part=PIN]")).click();
      browser.driver().findElement(By.tagName("canvas")).click();
      browser.screenshot("report-parts");

      assertThat(browser.driver().findElement(By.className("face-facts")).getText())
          .contains("Face #" + stud.side() + ": cylinder ⌀10 at (0, 0, 20) of PIN")
          .contains("Direct: dimension ⌀10 ±0.1 #" + diameter);
      assertThat(browser.driver().findElements(By.cssSelector(".subjects tbody tr")))
          .filteredOn(WebElement::isDisplayed)
          .extracting(row -> row.getDomAttribute("data-part"))
          .containsExactly("PIN");
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }
}
