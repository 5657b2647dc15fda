from Autodesk.Revit.DB import Thing

revit = Thing(doc=Thing(Title="Model"))
