// The source of a design system on MUI. Each kind of component draws other parts of the library.

/** The parts of MUI that a kind uses, and its markup. */
const KINDS = {
  Summary: [
    'Avatar, Button, CardActions, CardHeader, Chip',
    `<CardHeader avatar={<Avatar>{title[0]}</Avatar>} title={title} subheader={items[0]} />
      {items.map((item) => <Chip key={item} label={item} className={styles.item} />)}
      <CardActions><Button variant="contained" disabled={disabled}>Open</Button></CardActions>`,
  ],
  Form: [
    'Button, Checkbox, FormControlLabel, Stack, TextField',
    `<Stack spacing={2}>
        {items.map((item) => <TextField key={item} label={item} disabled={disabled} className={styles.item} />)}
        <FormControlLabel control={<Checkbox defaultChecked />} label="Remember me" />
        <Button variant="outlined">Save</Button>
      </Stack>`,
  ],
  Grid: [
    'Switch, Table, TableBody, TableCell, TableRow',
    `<Table size="small"><TableBody>
        {items.map((item, row) => (
          <TableRow key={item} className={styles.item}>
            <TableCell>{item}</TableCell>
            <TableCell align="right">{row * 17}</TableCell>
            <TableCell><Switch disabled={disabled} defaultChecked={row % 2 === 0} /></TableCell>
          </TableRow>
        ))}
      </TableBody></Table>`,
  ],
  Inbox: [
    'Badge, List, ListItemButton, ListItemText',
    `<List>
        {items.map((item, row) => (
          <ListItemButton key={item} disabled={disabled} className={styles.item}>
            <ListItemText primary={item} secondary={title} />
            <Badge badgeContent={row + 1} color="secondary" />
          </ListItemButton>
        ))}
      </List>`,
  ],
  Wizard: [
    'Alert, LinearProgress, Step, StepLabel, Stepper',
    `<Stepper activeStep={1} orientation="vertical">
        {items.map((item) => <Step key={item} className={styles.item}><StepLabel>{item}</StepLabel></Step>)}
      </Stepper>
      <LinearProgress variant="determinate" value={40} />
      <Alert severity={disabled ? 'warning' : 'success'}>{title}</Alert>`,
  ],
  Questions: [
    'Accordion, AccordionDetails, AccordionSummary, Rating',
    `{items.map((item, row) => (
        <Accordion key={item} defaultExpanded={row === 0} disabled={disabled} className={styles.item}>
          <AccordionSummary>{item}</AccordionSummary>
          <AccordionDetails><Rating value={3} readOnly /></AccordionDetails>
        </Accordion>
      ))}`,
  ],
  Filters: [
    'Autocomplete, Pagination, Slider, TextField',
    `<Autocomplete options={items} disabled={disabled} renderInput={(params) => <TextField {...params} label={title} />} />
      <Slider defaultValue={30} className={styles.item} />
      <Pagination count={items.length} />`,
  ],
};

export function getName(index) {
  const kinds = Object.keys(KINDS);
  return `${kinds[index % kinds.length]}${index}`;
}

/** The component, its stylesheet and its three stories, by their files' names. */
export function printComponent(index, { hasPrice, extendsProps }) {
  const name = getName(index);
  const [parts, markup] = KINDS[name.replace(/\d+$/, '')];
  return {
    [`${name}.module.css`]: `.root {
  max-width: ${420 + index}px;
}

.item {
  margin-block: ${index % 5}px;
}
`,
    [`${name}.tsx`]: `import { ${parts}${extendsProps ? ', type PaperProps' : ''} } from '@mui/material';
import { Heading, Panel } from '../../ui';
${hasPrice ? "import { Price } from '../../shop/Price';\n" : ''}import styles from './${name}.module.css';

export interface ${name}Props ${extendsProps ? "extends Pick<PaperProps, 'elevation' | 'variant'> " : ''}{
  /** The heading. */
  title: string;
  items: string[];
  disabled?: boolean;
}

export function ${name}({ title, items, disabled = false }: ${name}Props) {
  return (
    <Panel className={styles.root}>
      <Heading>{title}</Heading>
      ${hasPrice ? '<Price cents={items.length * 1250} />' : ''}
      ${markup}
    </Panel>
  );
}
`,
    [`${name}.stories.tsx`]: `import type { Meta, StoryObj } from '@storybook/react-vite';
import { ${name} } from './${name}';

const meta = {
  component: ${name},
  tags: ['autodocs'],
  args: { title: '${name}', items: ['Lamp', 'Desk', 'Chair'] },
} satisfies Meta<typeof ${name}>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};
export const Disabled: Story = { args: { disabled: true } };
export const Long: Story = { args: { items: Array.from({ length: 8 }, (_, row) => \`Item \${row}\`) } };
`,
  };
}

export const PRICE_STYLES = 'src/shop/Price.module.css';

export const printPriceStyles = (padding) => `.price {
  display: inline-block;
  padding-inline: ${padding}px;
  background: var(--tint);
}
`;

/** What the components share. All use the barrel file `ui/index.ts`, and a twentieth use `Price`. */
export const SHARED_FILES = {
  'src/theme.css': ':root {\n  --tint: #e8eaf6;\n  --gap: 16px;\n}\n',
  'src/theme.ts': `import { createTheme } from '@mui/material';

export const theme = createTheme({
  palette: { primary: { main: '#3949ab' }, secondary: { main: '#00897b' } },
  shape: { borderRadius: 8 },
  typography: { fontFamily: 'sans-serif' },
});
`,
  'src/ui/index.ts': "export * from './Heading';\nexport * from './Panel';\n",
  'src/ui/Heading.tsx': `import { Typography, type TypographyProps } from '@mui/material';

export const Heading = (props: TypographyProps) => <Typography variant="h6" component="h2" {...props} />;
`,
  'src/ui/Panel.module.css': '.panel {\n  padding: var(--gap);\n}\n',
  'src/ui/Panel.tsx': `import { Paper, type PaperProps } from '@mui/material';
import styles from './Panel.module.css';

export const Panel = ({ className = '', ...props }: PaperProps) => <Paper className={\`\${styles.panel} \${className}\`} {...props} />;
`,
  [PRICE_STYLES]: printPriceStyles(4),
  'src/shop/Price.tsx': `import styles from './Price.module.css';

export const Price = ({ cents }: { cents: number }) => <span className={styles.price}>{(cents / 100).toFixed(2)} €</span>;
`,
  '.storybook/preview.tsx': `import { CssBaseline, ThemeProvider } from '@mui/material';
import type { Preview } from '@storybook/react-vite';
import { theme } from '../src/theme';
import '../src/theme.css';

export default {
  decorators: [(Story) => <ThemeProvider theme={theme}><CssBaseline /><Story /></ThemeProvider>],
} satisfies Preview;
`,
};
