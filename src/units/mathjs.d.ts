// Exports that mathjs has, and that its type declarations leave out.
import type { FactoryFunction, FactoryFunctionMap, UnitCtor } from 'mathjs';

declare module 'mathjs' {
  export const createUnitClass: FactoryFunction<UnitCtor>;
  export const subtractScalarDependencies: FactoryFunctionMap;
}
