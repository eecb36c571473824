// The text of an element is not code.

function apostropheInText(a) {
  return <div>it's {a && a && <b/>}</div>; // want warning redundant-literal "a" suspect
}
