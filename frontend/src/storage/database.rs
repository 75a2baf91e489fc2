//! Projects in IndexedDB: a listing and a text for each. The crash rescue in public/scripts reads the same two stores.

use futures::future::{Either, select};
use gloo::timers::future::TimeoutFuture;
use idb::builder::ObjectStoreBuilder;
use idb::{Database, KeyPath, ObjectStore, TransactionMode};
use js_sys::{Object, Reflect};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::pin::pin;
use std::rc::Rc;
use wasm_bindgen::JsValue;

const LISTINGS: &str = "listings";
const TEXTS: &str = "texts";
const PATIENCE_MS: u32 = 5000;

#[derive(Clone, PartialEq)]
pub(crate) struct Listing {
    pub id: String,
    pub name: String,
    /// In milliseconds since 1970.
    pub changed: f64,
    /// The tab that wrote it.
    tab: f64,
}

/// What this tab last read or wrote of a project.
#[derive(Clone, Default)]
struct Seen {
    listing: Option<Listing>,
    /// None while it is being written, so that no text counts as unchanged until it is stored.
    text: Option<Rc<str>>,
    /// Counts the writes, so that a slow one does not pass for the latest.
    write: u64,
}

thread_local! {
    static THIS_TAB: f64 = js_sys::Math::random();
    static CONNECTION: RefCell<Option<Rc<Database>>> = RefCell::default();
    static SEEN: RefCell<BTreeMap<String, Seen>> = RefCell::default();
    /// The listing and text of each project that this tab has deleted, for Undo.
    static REMOVED: RefCell<BTreeMap<String, (JsValue, JsValue)>> = RefCell::default();
}

impl Listing {
    /// Takes whatever it finds, so that one odd entry hides no other.
    fn read(stored: &JsValue) -> Self {
        let field = |key: &str| Reflect::get(stored, &key.into()).unwrap_or_default();
        let number =
            |key: &str| field(key).as_f64().filter(|number| number.is_finite()).unwrap_or_default();
        Self {
            id: field("id").as_string().unwrap_or_default(),
            name: field("name").as_string().unwrap_or_default(),
            changed: number("changed"),
            tab: number("tab"),
        }
    }

    fn stored(&self) -> JsValue {
        let object = Object::new();
        let fields: [(&str, JsValue); 4] = [
            ("id", (&self.id).into()),
            ("name", (&self.name).into()),
            ("changed", self.changed.into()),
            ("tab", self.tab.into()),
        ];
        for (key, value) in fields {
            _ = Reflect::set(&object, &key.into(), &value);
        }
        object.into()
    }
}

async fn connection() -> Option<Rc<Database>> {
    if let Some(database) = CONNECTION.with_borrow(Clone::clone) {
        return Some(database);
    }
    let opening = Database::builder("commonwatt")
        .version(1)
        .add_object_store(
            ObjectStoreBuilder::new(LISTINGS).key_path(Some(KeyPath::new_single("id"))),
        )
        .add_object_store(ObjectStoreBuilder::new(TEXTS))
        .build();
    // It goes on by itself, since a request must not outlive its callbacks.
    let (tell, opened) = futures::channel::oneshot::channel();
    wasm_bindgen_futures::spawn_local(async move { _ = tell.send(opening.await) });
    let Either::Left((Ok(Ok(mut database)), _)) =
        select(opened, pin!(TimeoutFuture::new(PATIENCE_MS))).await
    else {
        return None;
    };
    if let Some(earlier) = CONNECTION.with_borrow(Clone::clone) {
        database.close();
        return Some(earlier);
    }
    database.on_version_change(|_| disconnect());
    database.on_close(|_| disconnect());
    database.forget_callbacks();
    let database = Rc::new(database);
    CONNECTION.set(Some(database.clone()));
    Some(database)
}

fn disconnect() {
    if let Some(database) = CONNECTION.take() {
        database.close();
    }
}

/// All of the work is stored, or none of it. None if the browser is full or will not store anything.
async fn in_transaction<T>(
    mode: TransactionMode,
    work: impl AsyncFnOnce(ObjectStore, ObjectStore) -> Result<T, idb::Error>,
) -> Option<T> {
    let transaction = connection().await?.transaction(&[LISTINGS, TEXTS], mode).ok()?;
    match work(transaction.object_store(LISTINGS).ok()?, transaction.object_store(TEXTS).ok()?)
        .await
    {
        Ok(answer) => transaction.await.ok()?.is_committed().then_some(answer),
        Err(_) => {
            _ = transaction.abort();
            None
        }
    }
}

async fn get(store: &ObjectStore, id: &str) -> Result<Option<JsValue>, idb::Error> {
    store.get(JsValue::from(id))?.await
}

/// The latest change first.
pub(super) async fn list() -> Option<Vec<Listing>> {
    let stored = in_transaction(TransactionMode::ReadOnly, async |listings, _| {
        listings.get_all(None, None)?.await
    });
    let mut listings: Vec<Listing> = stored.await?.iter().map(Listing::read).collect();
    listings.sort_by(|a, b| b.changed.total_cmp(&a.changed));
    Some(listings)
}

pub(super) async fn read(id: &str, to_work_on: bool) -> Option<String> {
    let stored = in_transaction(TransactionMode::ReadOnly, async |listings, texts| {
        Ok((get(&listings, id).await?, get(&texts, id).await?))
    });
    let (listing, text) = stored.await?;
    let listing = listing.as_ref().map(Listing::read);
    let text = text.and_then(|text| text.as_string());
    if to_work_on {
        let seen = Seen { listing: listing.clone(), text: text.as_deref().map(Rc::from), write: 0 };
        SEEN.with_borrow_mut(|all| all.insert(id.into(), seen));
    }
    listing.map(|_| text.unwrap_or_default())
}

/// False, with nothing written, if another tab has changed the project since this one saw it.
pub(super) async fn write(id: &str, name: &str, text: &str) -> Option<bool> {
    let seen = SEEN.with_borrow(|all| all.get(id).cloned()).unwrap_or_default();
    if seen.text.as_deref() == Some(text) {
        return Some(true);
    }
    let write = seen.write + 1;
    SEEN.with_borrow_mut(|all| {
        all.insert(id.into(), Seen { listing: seen.listing.clone(), text: None, write })
    });
    let tab = THIS_TAB.with(|tab| *tab);
    let writing = in_transaction(TransactionMode::ReadWrite, async |listings, texts| {
        let stored = get(&listings, id).await?.as_ref().map(Listing::read);
        if stored.as_ref().is_some_and(|stored| stored.tab != tab) && stored != seen.listing {
            return Ok(false);
        }
        let changed = js_sys::Date::now().max(stored.map_or(0.0, |stored| stored.changed + 1.0));
        // Both are asked for at once, in case the page is closing. Their fate is the transaction's.
        texts.put(&text.into(), Some(&id.into()))?;
        listings
            .put(&Listing { id: id.into(), name: name.into(), changed, tab }.stored(), None)?
            .await?;
        Ok(true)
    });
    let is_written = writing.await?;
    SEEN.with_borrow_mut(|all| {
        if let Some(seen) = all.get_mut(id).filter(|seen| is_written && seen.write == write) {
            seen.text = Some(text.into());
        }
    });
    Some(is_written)
}

pub(super) async fn remove(id: &str) -> bool {
    let removing = in_transaction(TransactionMode::ReadWrite, async |listings, texts| {
        if let Some(listing) = get(&listings, id).await? {
            let text = get(&texts, id).await?.unwrap_or_default();
            REMOVED.with_borrow_mut(|all| all.insert(id.into(), (listing, text)));
        }
        SEEN.with_borrow_mut(|all| all.remove(id));
        listings.delete(JsValue::from(id))?.await?;
        texts.delete(JsValue::from(id))?.await
    });
    removing.await.is_some()
}

/// Brings back a project that this tab removed, and says whether the browser took it.
pub(crate) async fn restore(id: &str) -> bool {
    let restoring = in_transaction(TransactionMode::ReadWrite, async |listings, texts| {
        let removed = REMOVED.with_borrow(|all| all.get(id).cloned());
        if let (Some((listing, text)), None) = (removed, get(&listings, id).await?) {
            listings.put(&listing, None)?.await?;
            texts.put(&text, Some(&id.into()))?.await?;
        }
        Ok(())
    });
    restoring.await.is_some()
}
