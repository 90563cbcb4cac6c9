// Raycast's components as plain elements that screen.js can read and operate.
const {
  createContext,
  createElement: h,
  useContext,
  useEffect,
  useImperativeHandle,
  useMemo,
  useState,
} = require("react");
const { Children, Fragment } = require("react");

/** Renders the props that hold elements as children, so that they mount as they do in Raycast. */
function element(type) {
  return ({ children, actions, detail, metadata, searchBarAccessory, ...props }) =>
    h(type, props, searchBarAccessory, children, detail, metadata, actions);
}

function withParts(component, type, names, parts = {}) {
  return Object.assign(component, Object.fromEntries(names.map((name) => [name, element(`${type}.${name}`)])), parts);
}

function firstValue(children) {
  for (const { props } of Children.toArray(children)) {
    const value = props.value ?? firstValue(props.children);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A control that keeps its own value unless it is given one. */
function control(type, emptyValue, { announcesValue = false } = {}) {
  return function Control({ children, ref, value, defaultValue, onChange, ...props }) {
    const [own, setOwn] = useState(defaultValue);
    const current = value ?? own ?? (type.endsWith("Dropdown") ? firstValue(children) : emptyValue);
    useImperativeHandle(ref, () => ({ focus() {}, reset: () => setOwn(defaultValue) }));
    useEffect(() => void (announcesValue && onChange?.(current)), []);

    const change = (next) => {
      setOwn(next);
      return onChange?.(next);
    };
    return h(type, { ...props, value: current, onChange: change }, children);
  };
}

const dropdown = (type, options) => withParts(control(type, "", options), "Dropdown", ["Item", "Section"]);

const Metadata = withParts(element("Metadata"), "Metadata", ["Label", "Link", "Separator"], {
  TagList: withParts(element("Metadata.TagList"), "Metadata.TagList", ["Item"]),
});

const ListElement = element("List");

function ListView({ searchText, onSearchTextChange, filtering = !onSearchTextChange, ...props }) {
  const [typed, setTyped] = useState("");
  const type = (text) => {
    setTyped(text);
    return onSearchTextChange?.(text);
  };
  return h(ListElement, { ...props, filtering, searchText: searchText ?? typed, onSearchTextChange: type });
}

const List = withParts(ListView, "List", ["Section", "EmptyView"], {
  Item: Object.assign(element("List.Item"), { Detail: Object.assign(element("Detail"), { Metadata }) }),
  Dropdown: dropdown("List.Dropdown", { announcesValue: true }),
});

const Form = withParts(element("Form"), "Form", ["Description", "Separator", "LinkAccessory"], {
  TextField: control("Form.TextField", ""),
  PasswordField: control("Form.PasswordField", ""),
  TextArea: control("Form.TextArea", ""),
  Checkbox: control("Form.Checkbox", false),
  FilePicker: control("Form.FilePicker", []),
  DatePicker: Object.assign(control("Form.DatePicker", null), { Type: { Date: "date", DateTime: "date_time" } }),
  Dropdown: dropdown("Form.Dropdown"),
  TagPicker: withParts(control("Form.TagPicker", []), "Dropdown", ["Item"]),
});

const Navigation = createContext({ push() {}, pop() {} });
const useNavigation = () => useContext(Navigation);

/** The stack of views. Those beneath the top one stay mounted, and a pushed view keeps the props it was pushed with. */
function NavigationStack({ root }) {
  const [pages, setPages] = useState([{ view: root }]);
  const navigation = useMemo(() => {
    let stack = pages;
    return {
      push: (view, onPop) => setPages((stack = [...stack, { view, onPop }])),
      pop() {
        if (stack.length === 1) return;
        const { onPop } = stack.at(-1);
        setPages((stack = stack.slice(0, -1)));
        onPop?.();
      },
    };
  }, []);

  const views = pages.map(({ view }, key) => h("Page", { key, pop: navigation.pop }, view));
  return h(Navigation.Provider, { value: navigation }, h(Fragment, null, views));
}

module.exports = {
  ActionPanel: withParts(element("ActionPanel"), "ActionPanel", ["Section", "Submenu"]),
  Detail: Object.assign(element("Detail"), { Metadata }),
  Form,
  List,
  NavigationStack,
  useNavigation,
};
