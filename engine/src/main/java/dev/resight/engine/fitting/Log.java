package dev.resight.engine.fitting;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/**
 * The engine's logger. SLF4J complains on the console when the host has no provider, so it is not
 * asked then.
 */
final class Log {
  static final Logger LOGGER =
      hasProvider() ? LoggerFactory.getLogger("dev.resight.engine") : NOPLogger.NOP_LOGGER;

  private Log() {}

  private static boolean hasProvider() {
    ClassLoader loader = Logger.class.getClassLoader();
    if (loader == null) {
      return false;
    }
    // SLF4J 2 finds its provider as a service, and 1.7 as a class of a fixed name.
    return Logger.class.getResource("spi/SLF4JServiceProvider.class") == null
        ? loader.getResource("org/slf4j/impl/StaticLoggerBinder.class") != null
        : System.getProperty("slf4j.provider") != null
            || loader.getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider") != null;
  }
}
