package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;

/** Adding {@code resight-all} to a program replaces nothing that the program finds as a service. */
class JdkServicesTest {
  private static final String SERVICES = "META-INF/services/";

  @Test
  void noJarProvidesAServiceThatIsNotItsOwn() throws IOException {
    Set<String> provided = new TreeSet<>();
    for (ModuleReference jar : ModuleFinder.of(Project.library().toArray(Path[]::new)).findAll()) {
      jar.descriptor().provides().stream()
          .map(ModuleDescriptor.Provides::service)
          .forEach(provided::add);
      try (ModuleReader reader = jar.open();
          Stream<String> files = reader.list()) {
        files
            .filter(file -> file.startsWith(SERVICES) && !file.endsWith("/"))
            .forEach(file -> provided.add(file.substring(SERVICES.length())));
      }
    }
    assertThat(provided)
        .containsExactly(
            "com.fasterxml.jackson.core.JsonFactory",
            "dev.resight.api.Resight$Provider",
            "dev.resight.spi.DataType");
  }

  @Test
  void theHostHardensItsXmlParserAndUsesInternalEntities() throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    XMLStreamReader xml =
        factory.createXMLStreamReader(
            new StringReader("<!DOCTYPE a [<!ENTITY e 'vole'>]><a>&e;</a>"));
    xml.next();
    xml.nextTag();
    assertThat(xml.getElementText()).isEqualTo("vole");
    assertThat(factory.getClass().getModule().getName()).isEqualTo("java.xml");
  }
}
