package org.plumbline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** The installed Chromium, cut off from every host, with a record of what a page asks for. */
public final class Browser implements AutoCloseable {
  public static final int DESKTOP = 1280;
  static final int PHONE = 375;

  /** Held so that its level lasts: Selenium warns that it lacks a protocol that is not used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  public Browser() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(program("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("performance", "ALL", "browser", "ALL"));
    var service =
        new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver").toFile());
    driver = new ChromeDriver(service.build(), options);
    driver.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of("http*://*")));
  }

  /** Opens a page, which must load without an error and without asking for anything. */
  public void open(Path page, int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1300, "deviceScaleFactor", 1, "mobile", width == PHONE));
    driver.get("about:blank");
    requests();
    errors();
    driver.get(page.toUri().toString());
    settle();
    assertEquals(List.of(), errors());
    assertEquals(List.of(page.toUri().toString()), requests());
  }

  /** The addresses asked for since the last call, other than data: ones. */
  List<String> requests() {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get("performance")) {
      Map<?, ?> event = child(new Json().toType(entry.getMessage(), Map.class), "message");
      if (event.get("method").equals("Network.requestWillBeSent")) {
        urls.add(child(child(event, "params"), "request").get("url").toString());
      }
    }
    urls.removeIf(url -> url.startsWith("data:"));
    return urls;
  }

  /** Since the last call. They include whatever the page's security policy stopped. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  public String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  void click(String selector) {
    driver.findElement(By.cssSelector(selector)).click();
    settle();
  }

  /** Moves the pointer to a pixel, counted from the middle of the map. */
  public void point(int right, int down) {
    pointer(right, down).perform();
  }

  void clickMap(int right, int down) {
    pointer(right, down).click().perform();
    settle();
  }

  /** Drags from the middle of the map with the mouse, or with a finger. */
  void drag(int right, int down, boolean finger) {
    point(0, 0);
    WebElement map = driver.findElement(By.id("map"));
    var kind = finger ? PointerInput.Kind.TOUCH : PointerInput.Kind.MOUSE;
    new Actions(driver, Duration.ZERO)
        .setActivePointer(kind, kind.name())
        .clickAndHold(map)
        .moveByOffset(right / 2, down / 2)
        .moveByOffset(right - right / 2, down - down / 2)
        .release()
        .perform();
    settle();
  }

  void press(Keys key) {
    driver.findElement(By.id("map")).sendKeys(key);
    settle();
  }

  /** The red, green, blue and alpha painted under the pixel that {@link #point} reaches. */
  int[] colour(int right, int down) {
    List<?> rgba =
        (List<?>)
            script(
                """
                const sheet = document.getElementById('sheet'), box = sheet.getBoundingClientRect();
                const x = Math.floor(box.left + box.width / 2) - box.left + arguments[0];
                const y = Math.floor(box.top + box.height / 2) - box.top + arguments[1];
                return [...sheet.getContext('2d').getImageData(x, y, 1, 1).data];""",
                right,
                down);
    return rgba.stream().mapToInt(value -> ((Number) value).intValue()).toArray();
  }

  Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  @Override
  public void close() {
    driver.quit();
  }

  private Actions pointer(int right, int down) {
    // The driver counts from the middle of the part that is in view.
    script("document.getElementById('map').scrollIntoView({block: 'nearest'})");
    return new Actions(driver, Duration.ZERO)
        .moveToElement(driver.findElement(By.id("map")), right, down);
  }

  /** The page paints in the frame after a change. */
  private void settle() {
    driver.executeAsyncScript(
        "requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(arguments[0])))");
  }

  private static Map<?, ?> child(Map<?, ?> parent, String name) {
    return (Map<?, ?>) parent.get(name);
  }

  /** Naming the programs keeps Selenium from downloading its own. */
  private static Path program(String name) {
    Outcome found = Outside.run("sh", "-c", "command -v " + name);
    Outside.require(found.exit() == 0, name + " is not installed");
    return Path.of(found.out().strip());
  }
}
