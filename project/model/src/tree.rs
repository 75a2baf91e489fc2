//! Reads typed values out of parsed JSON with far less code for each type than `serde_json` takes, as it
//! hands a struct its fields in their own order and never says where a fault is. That keeps the page's first
//! part small.

use serde::de::value::{MapDeserializer, StrDeserializer};
use serde::de::{
    DeserializeOwned, DeserializeSeed, Deserializer, EnumAccess, Error as _, IntoDeserializer,
    MapAccess, SeqAccess, VariantAccess, Visitor,
};
use serde_json::{Error, Value};

const CHECKED: &str = "bundled data is checked by a test";

/// Reads data that is bundled with the app. Tests also read it strictly, which finds unknown keys.
pub(crate) fn bundled<T: DeserializeOwned>(json: &str) -> T {
    if cfg!(debug_assertions) {
        serde_json::from_str::<T>(json).expect(CHECKED);
    }
    from_value(&serde_json::from_str(json).expect(CHECKED))
}

pub(crate) fn from_value<T: DeserializeOwned>(value: &Value) -> T {
    T::deserialize(Tree(value)).expect(CHECKED)
}
#[derive(Clone, Copy)]
pub(crate) struct Tree<'de>(pub &'de Value);

impl<'de> Tree<'de> {
    #[inline(never)]
    fn fields(self) -> Result<impl MapAccess<'de, Error = Error>, Error> {
        let object = self.0.as_object().ok_or_else(|| Error::custom("not an object"))?;
        Ok(MapDeserializer::new(object.iter().map(|(key, value)| (key.as_str(), Tree(value)))))
    }

    #[inline(never)]
    fn items(self) -> Result<Items<'de>, Error> {
        let list = self.0.as_array().ok_or_else(|| Error::custom("not a list"))?;
        Ok(Items(list.iter().map(Some).collect::<Vec<_>>().into_iter()))
    }

    #[inline(never)]
    fn in_order_of(self, keys: &[&str]) -> Items<'de> {
        Items(keys.iter().map(|&key| self.0.get(key)).collect::<Vec<_>>().into_iter())
    }

    /// Its key, and its fields if it has any.
    #[inline(never)]
    fn choice(self) -> Result<Choice<'de>, Error> {
        let with_fields =
            || self.0.as_object()?.iter().next().map(|(key, fields)| Choice(key, Tree(fields)));
        self.0
            .as_str()
            .map(|key| Choice(key, self))
            .or_else(with_fields)
            .ok_or_else(|| Error::custom("not a choice"))
    }
}

/// A field that the file leaves out is None, and so takes its default.
struct Items<'de>(std::vec::IntoIter<Option<&'de Value>>);

impl<'de> SeqAccess<'de> for Items<'de> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.0.next().flatten().map(|value| seed.deserialize(Tree(value))).transpose()
    }
}

struct Choice<'de>(&'de str, Tree<'de>);

impl<'de> EnumAccess<'de> for Choice<'de> {
    type Error = Error;
    type Variant = Tree<'de>;

    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, Tree<'de>), Error> {
        Ok((seed.deserialize(StrDeserializer::<Error>::new(self.0))?, self.1))
    }
}

impl<'de> VariantAccess<'de> for Tree<'de> {
    type Error = Error;

    fn unit_variant(self) -> Result<(), Error> {
        Ok(())
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Error> {
        seed.deserialize(self)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _length: usize, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_seq(visitor)
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_seq(self.in_order_of(fields))
    }
}

impl<'de> IntoDeserializer<'de, Error> for Tree<'de> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for Tree<'de> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.0.deserialize_any(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_seq(self.items()?)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_map(self.fields()?)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_seq(self.in_order_of(fields))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _name: &'static str,
        _variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_enum(self.choice()?)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf
        unit unit_struct tuple tuple_struct identifier ignored_any
    }
}
