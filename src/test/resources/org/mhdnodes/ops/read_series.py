"""Prints, as key=value lines, what VTK's own reader finds in each file of a .pvd series."""

import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline
from vtkmodules.vtkIOXML import vtkXMLImageDataReader, vtkXMLStructuredGridReader


def show(key: str, values) -> None:
    print(f"{key}={' '.join(map(repr, values))}")


index = Path(sys.argv[1])
for number, entry in enumerate(ElementTree.parse(index).iter("DataSet")):
    curved = entry.attrib["file"].endswith(".vts")
    reader = vtkXMLStructuredGridReader() if curved else vtkXMLImageDataReader()
    reader.SetFileName(str(index.parent / entry.attrib["file"]))
    reader.Update()
    image = reader.GetOutput()
    cells = image.GetCellData()
    steps = reader.GetOutputInformation(0).Get(vtkStreamingDemandDrivenPipeline.TIME_STEPS())
    show(f"{number}/time", [float(entry.attrib["timestep"]), *steps])
    show(f"{number}/bounds", image.GetBounds())
    show(f"{number}/last cell", image.GetCell(image.GetNumberOfCells() - 1).GetBounds())
    for array in map(cells.GetArray, range(cells.GetNumberOfArrays())):
        key = f"{number}/{array.GetNumberOfComponents()}/{array.GetName()}"
        show(key, map(array.GetValue, range(array.GetNumberOfValues())))
