package org.plumbline.release;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lists the public types of the packages that docs/api.md promises, with their members. */
final class JavaApi {
  private static final String ROOT = "org.plumbline.";
  static final List<String> PACKAGES =
      Stream.of("core", "geodesic", "buffer", "triangle", "surface", "figure", "gravity", "process")
          .map(name -> ROOT + name)
          .toList();

  private final Listing listing;
  private final Class<?> type;
  private final String owner;

  private JavaApi(Listing listing, Class<?> type) {
    this.listing = listing;
    this.type = type;
    this.owner = name(type);
  }

  static Listing offered() {
    return of(
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(PACKAGES)
                .stream()
                .filter(type -> PACKAGES.contains(type.getPackageName()))
                .map(JavaClass::reflect)
                .filter(JavaApi::isVisible)
                .toArray(Class<?>[]::new));
  }

  static Listing of(Class<?>... types) {
    Listing listing = new Listing();
    for (Class<?> type : types) {
      JavaApi api = new JavaApi(listing, type);
      api.declaration();
      api.supertypes(type);
      api.members();
    }
    return listing;
  }

  private void declaration() {
    String kind = type.isInterface() ? "interface" : "class";
    listing.add(owner, (kind + " " + variables(type.getTypeParameters())).strip());
    if (isExtensible()) {
      listing.add(owner, "can be extended");
    }
    if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
      listing.add(owner, "can be instantiated");
    }
    // Two components of one type could change places without changing any signature.
    RecordComponent[] components = type.isRecord() ? type.getRecordComponents() : null;
    for (int i = 0; components != null && i < components.length; i++) {
      listing.add(owner, "component " + i + " " + components[i].getName());
    }
  }

  private void supertypes(Class<?> of) {
    Class<?>[] raw = parents(of.getSuperclass(), of.getInterfaces()).toArray(Class<?>[]::new);
    List<Type> generic = parents(of.getGenericSuperclass(), of.getGenericInterfaces()).toList();
    for (int i = 0; i < raw.length; i++) {
      if (isVisible(raw[i]) && raw[i] != Object.class) {
        listing.add(owner, "is a " + name(generic.get(i)));
      }
      if (isOurs(raw[i])) {
        supertypes(raw[i]);
      }
    }
  }

  private void members() {
    for (Constructor<?> constructor : type.getConstructors()) {
      if (!isForOurPackages(constructor)) {
        listing.add(owner, "constructor " + parameters(constructor));
      }
    }
    for (Field field : type.getFields()) {
      if (field.isEnumConstant()) {
        listing.add(owner, "constant " + field.getName());
      } else if (isOurs(field.getDeclaringClass())) {
        String item = field.getName() + " -> " + name(field.getGenericType());
        listing.add(owner, staticMark(field.getModifiers()) + "field " + item);
      }
    }
    for (Method method : type.getMethods()) {
      boolean isAbstract = Modifier.isAbstract(method.getModifiers());
      if (method.isSynthetic()
          || isOfObject(method)
          || isForOurPackages(method)
          || !(isAbstract || isOurs(method.getDeclaringClass()))) {
        continue;
      }
      if (isExtensible() && !Modifier.isStatic(method.getModifiers())) {
        listing.addSupplied(owner, signature(method), isAbstract);
      } else {
        listing.add(owner, signature(method));
      }
      if (type.getSimpleName().endsWith("Process") && method.getName().equals("execute")) {
        // The first listings name an execute without its parameters.
        listing.add(owner, "method execute(...) -> " + name(method.getGenericReturnType()));
      }
    }
  }

  /** A public member that takes or gives an internal type is no part of the API. */
  private static boolean isForOurPackages(Executable member) {
    return Stream.concat(
            Stream.of(member.getParameterTypes()),
            Stream.of(member instanceof Method method ? method.getReturnType() : void.class))
        .anyMatch(used -> used.getPackageName().equals(ROOT + "core.internal"));
  }

  private static String signature(Method method) {
    return staticMark(method.getModifiers())
        + "method "
        + method.getName()
        + parameters(method)
        + " -> "
        + name(method.getGenericReturnType());
  }

  private boolean isExtensible() {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface() || type.getConstructors().length > 0);
  }

  /** Every class has these, whether it overrides them or not. */
  private static boolean isOfObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            m ->
                m.getName().equals(method.getName())
                    && Arrays.equals(m.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith(ROOT);
  }

  private static Stream<Type> parents(Type superclass, Type[] interfaces) {
    return Stream.concat(Stream.of(superclass).filter(Objects::nonNull), Stream.of(interfaces));
  }

  private static String parameters(Executable member) {
    String list = names(member.getGenericParameterTypes(), ", ");
    String thrown = names(member.getGenericExceptionTypes(), ", ");
    return variables(member.getTypeParameters())
        + "("
        + (member.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(v -> v.getName() + " extends " + names(v.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String staticMark(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(JavaApi::name).collect(joining(separator));
  }

  private static String name(Type type) {
    return type.getTypeName().replace(ROOT, "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }
}
