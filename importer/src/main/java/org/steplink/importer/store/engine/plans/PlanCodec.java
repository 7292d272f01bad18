package org.steplink.importer.store.engine.plans;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.SerializerFactory;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.neo4j.cypher.internal.expressions.LabelToken;
import org.neo4j.cypher.internal.expressions.PropertyKeyToken;
import org.neo4j.cypher.internal.util.LabelId;
import org.neo4j.cypher.internal.util.NameId;
import org.neo4j.cypher.internal.util.PropertyKeyId;
import org.neo4j.internal.kernel.api.TokenRead;
import org.objenesis.instantiator.ObjectInstantiator;
import org.objenesis.instantiator.basic.ConstructorInstantiator;
import org.objenesis.instantiator.sun.UnsafeFactoryInstantiator;
import scala.Tuple2;
import scala.collection.Iterable;
import scala.collection.immutable.HashMap;
import scala.collection.immutable.HashSet;
import scala.collection.immutable.List$;
import scala.jdk.javaapi.CollectionConverters;
import scala.util.matching.Regex;

/** Turns a plan into bytes and back. Tokens go by name, since each database numbers them anew. */
final class PlanCodec {
  private final Kryo kryo = new Kryo();

  PlanCodec() {
    kryo.setRegistrationRequired(false);
    kryo.setReferences(true);
    kryo.setInstantiatorStrategy(PlanCodec::instantiator);
    kryo.setDefaultSerializer(new ScalaObjects());
    kryo.register(
        LabelToken.class,
        new Substitute<LabelToken, String>(
            LabelToken::name,
            (name, tokens) -> new LabelToken(name, new LabelId(tokens.nodeLabel(name)))));
    kryo.register(
        PropertyKeyToken.class,
        new Substitute<PropertyKeyToken, String>(
            PropertyKeyToken::name,
            (name, tokens) ->
                new PropertyKeyToken(name, new PropertyKeyId(tokens.propertyKey(name)))));
    kryo.register(
        Regex.class,
        new Substitute<Regex, String>(
            Regex::regex, (text, tokens) -> new Regex(text, List$.MODULE$.empty())));
    // Their layout depends on hash codes, which need not be the same in the next process.
    kryo.register(
        HashSet.class,
        new Substitute<HashSet<Object>, List<Object>>(
            PlanCodec::members,
            (list, tokens) -> HashSet.from(CollectionConverters.asScala(list))));
    kryo.register(
        HashMap.class,
        new Substitute<HashMap<Object, Object>, List<Tuple2<Object, Object>>>(
            PlanCodec::members,
            (list, tokens) -> HashMap.from(CollectionConverters.asScala(list))));
  }

  /**
   * The plan's bytes.
   *
   * @throws KryoException if it holds something that only its own database understands
   */
  synchronized byte[] encode(StoredPlan plan) {
    try (Output output = new Output(4096, -1)) {
      kryo.writeObject(output, plan);
      return output.toBytes();
    }
  }

  @SuppressWarnings("unchecked") // Kryo's context is a raw map.
  synchronized StoredPlan decode(byte[] bytes, TokenRead tokens) {
    kryo.getGraphContext().put(TokenRead.class, tokens);
    try (Input input = new Input(bytes)) {
      return kryo.readObject(input, StoredPlan.class);
    }
  }

  // Java's collections are filled through their methods, and all else field by field.
  private static <T> ObjectInstantiator<T> instantiator(Class<T> type) {
    return type.getName().startsWith("java.")
        ? new ConstructorInstantiator<>(type)
        : new UnsafeFactoryInstantiator<>(type);
  }

  private static <T> List<T> members(Iterable<T> collection) {
    return new ArrayList<>(CollectionConverters.asJavaCollection(collection));
  }

  /** Stores a simpler value in an object's place, and makes the object anew from it. */
  private static final class Substitute<T, S> extends Serializer<T> {
    private final Function<T, S> reduce;
    private final BiFunction<S, TokenRead, T> restore;

    Substitute(Function<T, S> reduce, BiFunction<S, TokenRead, T> restore) {
      this.reduce = reduce;
      this.restore = restore;
    }

    @Override
    public void write(Kryo kryo, Output output, T object) {
      kryo.writeClassAndObject(output, reduce.apply(object));
    }

    @Override
    @SuppressWarnings("unchecked") // It is what write put there.
    public T read(Kryo kryo, Input input, Class<? extends T> type) {
      S value = (S) kryo.readClassAndObject(input);
      return restore.apply(value, (TokenRead) kryo.getGraphContext().get(TokenRead.class));
    }
  }

  /** Copies fields, but leaves each of Scala's singletons the only one. */
  @SuppressWarnings("rawtypes") // Kryo's factory interface takes a raw class.
  private static final class ScalaObjects
      extends SerializerFactory.BaseSerializerFactory<Serializer<Object>> {
    @Override
    public Serializer<Object> newSerializer(Kryo kryo, Class type) {
      if (NameId.class.isAssignableFrom(type) || type.isHidden()) {
        throw new KryoException(type.getName() + " means nothing in another process");
      }
      if (type.getName().endsWith("$")) {
        return new Substitute<Object, String>(object -> "", (empty, tokens) -> singleton(type));
      }
      FieldSerializer.FieldSerializerConfig all = new FieldSerializer.FieldSerializerConfig();
      all.setIgnoreSyntheticFields(false);
      all.setSerializeTransient(true);
      FieldSerializer<Object> fields = new FieldSerializer<>(kryo, type, all);
      for (FieldSerializer.CachedField field : fields.getFields()) {
        if (isLazy(field.getField())) {
          fields.removeField(field);
        }
      }
      return fields;
    }

    /** A lazy value, or the mark that some have been worked out. They are worked out again. */
    private static boolean isLazy(Field field) {
      String initialiser = field.getName() + "$lzycompute";
      return field.getName().startsWith("bitmap$")
          || (!Modifier.isFinal(field.getModifiers())
              && Arrays.stream(field.getDeclaringClass().getDeclaredMethods())
                  .anyMatch(method -> method.getName().equals(initialiser)));
    }

    private static Object singleton(Class<?> type) {
      try {
        return type.getField("MODULE$").get(null);
      } catch (ReflectiveOperationException e) {
        throw new KryoException(e);
      }
    }
  }
}
