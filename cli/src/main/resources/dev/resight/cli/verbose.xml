<configuration>
  <appender name="error" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%6relative ms %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <logger name="dev.resight" level="DEBUG"/>
  <root level="WARN">
    <appender-ref ref="error"/>
  </root>
</configuration>
