/** The common ones that an element takes from its parent. */
export const INHERITED =
  /^(color|color-scheme|accent-color|caret-color|cursor|direction|visibility|pointer-events|user-select|font(-.*)?|line-height|(letter|word)-spacing|word-break|overflow-wrap|hyphens|tab-size|white-space.*|text-(align|indent|transform|shadow|wrap|rendering|underline|emphasis|size).*|list-style-.*|border-collapse|fill.*|stroke.*|writing-mode|scrollbar-color|-webkit-(text|font|locale|tap|border-\w+-spacing).*)$/;

/** Those that a script may work out from the layout, as it does a popup's position. */
export const MAY_FOLLOW_LAYOUT =
  /^(--.*|inset|top|right|bottom|left|(m(in|ax)-)?(width|height)|transform(-origin)?|translate|[cr]?[xy]|r|d|stroke-dash\w+)$/;
