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
    return System.getProperty("slf4j.provider") != null
        || (loader != null
            && loader.getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider") != null);
  }
}
