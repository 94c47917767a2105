package org.plumbline.io.xml;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.text.Numbers;

/**
 * Walks an XML file once, element by element. It has no DTD, so it expands no entity and opens
 * nothing else. Prefixes are ignored, because real files often fail to declare them.
 */
public final class XmlInput implements Closeable {
  private static final Limit TEXT =
      new Limit("xmlText", "characters in one tag, or in the values of one feature", 10_000_000);
  private static final Limit DEPTH = new Limit("xmlDepth", "levels of XML elements", 100);
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final int HEAD = 200;

  private final long mostText = TEXT.value();
  private final long deepest = DEPTH.value();
  private final InputStream bytes;
  private final XMLStreamReader xml;
  private long sinceEvent;
  private long sinceFeature;
  private int depth;

  /**
   * Takes over the stream.
   *
   * @param encoding replaces the one that the file declares
   */
  public XmlInput(InputStream in, @Nullable Charset encoding) throws IOException {
    bytes = in;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      xml = factory.createXMLStreamReader(new Metered(decoded(in, encoding)));
    } catch (XMLStreamException e) {
      in.close();
      throw refusal(e);
    } catch (CharacterCodingException e) {
      in.close();
      throw miscoded(e);
    } catch (BadInputException e) {
      in.close();
      throw e;
    }
  }

  /** The name of a file's outermost element, whatever the encoding of its text. */
  public static String root(Path file) throws IOException {
    Charset charset;
    try (InputStream in = Files.newInputStream(file)) {
      boolean wide = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).contains("\0");
      charset = wide ? null : StandardCharsets.ISO_8859_1;
    }
    try (XmlInput xml = new XmlInput(Files.newInputStream(file), charset)) {
      return xml.child() ? xml.name() : "";
    }
  }

  /** The parser's own decoders print their complaints, and it refuses blanks before the start. */
  private static Reader decoded(InputStream in, @Nullable Charset given) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(HEAD);
    String head = new String(buffered.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
    buffered.reset();
    if (head.startsWith("\357\273\277")) {
      buffered.skipNBytes(3);
    }
    Charset charset = given == null ? declared(head) : given;
    var reader = new PushbackReader(new InputStreamReader(buffered, charset.newDecoder()));
    int first = reader.read();
    while (first == '\uFEFF' || Character.isWhitespace(first)) {
      first = reader.read();
    }
    if (first >= 0) {
      reader.unread(first);
    }
    return reader;
  }

  private static Charset declared(String head) {
    if (head.startsWith("\377\376") || head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    } else if (head.startsWith("\376\377") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    Matcher name = DECLARED.matcher(head);
    // Bytes that spell UTF-16 one to a letter are not in it.
    if (head.startsWith("\357\273\277") || !name.find() || name.group(1).matches("(?i)utf-16.*")) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(name.group(1));
    } catch (IllegalArgumentException e) {
      throw new BadInputException("the encoding '" + name.group(1) + "' is unknown", e);
    }
  }

  /** The parser holds a whole tag, comment or CDATA section before it reports any of it. */
  private final class Metered extends FilterReader {
    Metered(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (sinceEvent > mostText) {
        TEXT.check((double) sinceEvent);
      }
      int count = super.read(buffer, offset, length);
      sinceEvent += count;
      return count;
    }
  }

  /** Enters the next child of the current element; or, if there is none, leaves that element. */
  public boolean child() {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT
          || event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
  }

  /** How many elements are open. */
  public int depth() {
    return depth;
  }

  /** That of the element just entered, without its prefix. */
  public String name() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  public @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  /** Starts a new count of the text that is held in memory. */
  public void startFeature() {
    sinceFeature = 0;
  }

  /** The text of the current element, without blanks at its ends. Leaves the element. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text(piece -> text.append(held(piece)));
    return text.toString().strip();
  }

  /** The same in pieces, which are good until the call returns. */
  public void text(Consumer<CharSequence> pieces) {
    int own = depth;
    while (depth >= own) {
      if (isText(next())) {
        pieces.accept(piece());
      }
    }
  }

  /** The text of the current element, which it leaves; or null, having entered its first child. */
  public @Nullable String textOrChild() {
    StringBuilder text = new StringBuilder();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        return null;
      } else if (isText(event)) {
        text.append(held(piece()));
      }
    }
    return text.toString().strip();
  }

  /** Leaves the current element unread. */
  public void skip() {
    text(piece -> {});
  }

  /** A finite number, with what it is for a message. */
  public double number(@Nullable String text, String what) {
    if (text == null) {
      throw error("there is no " + what);
    }
    String bare = text.strip();
    double value = isNumber(bare) ? Double.parseDouble(bare) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw error("the " + what + " " + Numbers.quote(text) + " is not a number");
    }
    return value;
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  public BadInputException error(String cause) {
    return new BadInputException("line " + xml.getLocation().getLineNumber() + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private static boolean isText(int event) {
    return event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
  }

  private CharSequence piece() {
    return CharBuffer.wrap(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
  }

  private CharSequence held(CharSequence piece) {
    sinceFeature += piece.length();
    if (sinceFeature > mostText) {
      TEXT.check((double) sinceFeature);
    }
    return piece;
  }

  private int next() {
    try {
      sinceEvent = 0;
      int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
      if (event == XMLStreamConstants.DTD) {
        throw error("a DOCTYPE is not read, since it can pull in other files; remove it");
      } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > deepest) {
        DEPTH.check(depth);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      return event;
    } catch (XMLStreamException e) {
      throw refusal(e);
    }
  }

  private static BadInputException refusal(XMLStreamException e) {
    if (e.getNestedException() instanceof CharacterCodingException) {
      return miscoded(e);
    }
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    String line = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
    return new BadInputException(line + "the XML is cut short or damaged: " + cause, e);
  }

  private static BadInputException miscoded(Exception e) {
    return new BadInputException(
        Message.of(
            "the text is not in the encoding that the file declares; name the true one with {encoding}"),
        e);
  }
}
