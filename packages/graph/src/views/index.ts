export { type Neighbour, type Neighbourhood, neighbourhood } from './neighbourhood.ts';
export { formatNeighbourhood, type NeighbourhoodFormat } from './neighbourhood-formats.ts';
export { ONTOLOGY } from './ontology.ts';
export { type ClassSchema, describeClasses, type PropertySchema } from './schema.ts';
